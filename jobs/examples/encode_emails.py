#!/usr/bin/env python3
"""The program of encode_emails.sql: one JSON object a line comes in, and one goes out."""
import json
import sys

for line in sys.stdin.buffer:
    row = json.loads(line)
    name, _, domain = row["email"].rpartition("@")
    row["ascii_email"] = name + "@" + domain.encode("idna").decode()
    print(json.dumps(row))
