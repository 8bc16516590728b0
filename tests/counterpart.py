"""A small web server on loopback, in a thread of the test, that plays another system."""

import json
import threading

from jwcrypto.jwk import JWK
from werkzeug.serving import WSGIRequestHandler, make_server
from werkzeug.wrappers import Request, Response


def key_pair():
    """The private and the public key, as PEM."""
    key = JWK.generate(kty="RSA", size=2048)
    return key.export_to_pem(private_key=True, password=None).decode(), key.export_to_pem().decode()


def as_json(data, status=200, **headers):
    return Response(json.dumps(data), status, headers, content_type="application/json")


class _Quiet(WSGIRequestHandler):
    def log(self, *_):
        pass


class Counterpart:
    """A request for `/name/…` goes to the method `serve_name`."""

    def __init__(self):
        self.server = make_server("127.0.0.1", 0, self.application, threaded=True, request_handler=_Quiet)
        self.url = f"http://127.0.0.1:{self.server.port}"
        self.is_down = False

    def __enter__(self):
        threading.Thread(target=self.server.serve_forever, args=(0.02,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self.server.shutdown()
        self.server.server_close()

    @Request.application
    def application(self, request):
        serve = getattr(self, "serve_" + request.path.split("/")[1].strip(".").replace("-", "_"), None)
        return Response(status=503) if self.is_down else serve(request) if serve else Response(status=204)
