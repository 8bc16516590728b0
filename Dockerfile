FROM python:3.11-slim-bookworm

ENV PYTHONUNBUFFERED=1 PRUEFSTAND_DATA=/data
RUN useradd --system --uid 10001 --home-dir /data pruefstand \
    && install -d -o pruefstand -m 700 /data

COPY requirements.txt /source/
RUN pip install --no-cache-dir --requirement /source/requirements.txt
COPY . /source/
RUN pip install --no-cache-dir --no-deps /source && rm -r /source

USER 10001
WORKDIR /data
VOLUME /data
EXPOSE 8000
HEALTHCHECK --interval=15s --timeout=10s --start-period=120s \
    CMD ["python", "-c", "import urllib.request; urllib.request.urlopen('http://127.0.0.1:8000/healthz', timeout=5)"]
CMD ["pruefstand", "serve", "--host", "0.0.0.0", "--port", "8000"]
