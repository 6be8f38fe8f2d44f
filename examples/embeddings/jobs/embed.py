#!/usr/bin/env python3
"""The program of embed.sql. It makes one request for each batch, and leaves retries and bad rows to pgbackfill."""
import json
import os
import sys
import urllib.error
import urllib.request

Row = dict[str, object]


def embed(rows: list[Row]) -> list[Row]:
    """Returns the lines to print: the rows with their embeddings, or one report."""
    request = json.dumps([row["body"] for row in rows]).encode()
    try:
        with urllib.request.urlopen(os.environ["EMBEDDINGS_URL"], request, timeout=20) as response:
            embeddings = json.load(response)
    except urllib.error.HTTPError as error:
        if error.code in (429, 503):
            seconds = float(error.headers.get("Retry-After", 1))
            return [{"backfill_retry_after": seconds, "reason": f"the API answered {error.code}"}]
        if error.code == 400:
            return [{"backfill_bad_row": error.read().decode()}]
        raise
    return [{**row, "embedding": embedding} for row, embedding in zip(rows, embeddings, strict=True)]


def main() -> None:
    rows: list[Row] = []
    for line in sys.stdin.buffer:
        row = json.loads(line)
        if "backfill_end" not in row:
            rows.append(row)
            continue
        for answer in embed(rows):
            print(json.dumps(answer))
        print(json.dumps(row), flush=True)
        rows = []


main()
