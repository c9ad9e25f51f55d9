"""Reads [[schema, [document, ...]], ...] and prints, for each document, its first error or null."""

import json
import sys

from jsonschema import Draft7Validator

verdicts = []
for schema, documents in json.load(sys.stdin.buffer):
    Draft7Validator.check_schema(schema)
    validator = Draft7Validator(schema)
    for document in documents:
        error = next(validator.iter_errors(document), None)
        verdicts.append(error and f"{error.json_path}: {error.message}")
json.dump(verdicts, sys.stdout)
