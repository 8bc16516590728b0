import subprocess

import pytest
from kombu import Connection
from redis import RedisError

from pruefstand.jobs.broker import verifying
from tests.servers import Redis, free_port


def test_the_broker_checks_the_certificate_and_the_name(start, tmp_path):
    certificate, key, port = tmp_path / "certificate.pem", tmp_path / "key.pem", free_port()
    make = "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1"
    subprocess.run([*make.split(), "-out", certificate, "-keyout", key], check=True, capture_output=True)
    files = ["--tls-cert-file", certificate, "--tls-key-file", key]
    start(Redis, "--tls-port", str(port), "--tls-auth-clients", "no", *files)

    def connects(host, query=""):
        with Connection(verifying(f"rediss://{host}:{port}/0{query}")) as connection:
            connection.transport.establish_connection()
        return True

    trusted = f"?ssl_ca_certs={certificate}"
    assert connects("127.0.0.1", trusted)
    for host, query in (("127.0.0.1", ""), ("localhost", trusted)):
        with pytest.raises(RedisError, match="CERTIFICATE_VERIFY_FAILED"):
            connects(host, query)
