#!/usr/bin/env python3
"""Usage: mock_api.py PORT

A stand-in for an embeddings API, on 127.0.0.1. It takes a JSON array of texts, and answers with one of vectors.
It allows 5 requests a second, fails each 7th of those, and refuses an empty text.
"""
import json
import sys
import time
from http.server import BaseHTTPRequestHandler, HTTPServer

REQUESTS_A_SECOND = 5
FAIL_EVERY = 7

admitted_at: list[float] = []


def answer(texts: list[str]) -> tuple[int, str]:
    now = time.monotonic()
    if len(admitted_at) >= REQUESTS_A_SECOND and now - admitted_at[-REQUESTS_A_SECOND] < 1:
        return 429, "too many requests"
    admitted_at.append(now)
    if len(admitted_at) % FAIL_EVERY == 0:
        return 500, "internal error"
    if not all(texts):
        return 400, "a text is empty"
    return 200, json.dumps([[len(text), text.count(" ") / 4] for text in texts])


class Handler(BaseHTTPRequestHandler):
    def do_POST(self) -> None:
        status, body = answer(json.loads(self.rfile.read(int(self.headers["Content-Length"]))))
        self.send_response(status)
        if status == 429:
            self.send_header("Retry-After", "1")
        self.end_headers()
        self.wfile.write(body.encode())


server = HTTPServer(("127.0.0.1", int(sys.argv[1])), Handler)
print(f"listening on port {server.server_port}", file=sys.stderr, flush=True)
server.serve_forever()
