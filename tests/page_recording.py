"""Reads the recording in a page, and plays its changes back as the page's scripts do."""
import json
import re

KINDS = ["plain", "true", "false", "call", "return", "end", "cut", "error"]
SENTENCE, CHANGES, MESSAGE = 7, 10, 11
GLOBALS, HEAP = -1, -2


def recording_in(page):
    return json.loads(re.search(r'type="application/json">(.*?)</script>', page, re.S).group(1))


def sentences(recording):
    return [step[SENTENCE].replace("\n", "") for step in recording["steps"]]


def states(recording):
    """For each step, the names of the calls, and the boxes by key as (home, name, cells)."""
    phrases, calls, boxes = recording["phrases"], [], {}
    for step in recording["steps"]:
        for kind, *details in step[CHANGES]:
            if kind == "push":
                calls.append(phrases[recording["functions"][details[0]]["name"]])
            elif kind == "pop":
                calls.pop()
            elif kind == "+":
                boxes[details[0]] = (details[1], phrases[details[2]], {})
            elif kind == "-":
                del boxes[details[0]]
            elif kind == "=":
                for cell, value in enumerate(details[2:], details[1]):
                    boxes[details[0]][2][cell] = phrases[value] if isinstance(value, int) else value
        yield calls, boxes
