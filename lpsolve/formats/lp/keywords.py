"""The words that open the sections of a CPLEX-LP file."""

import re

SPELLINGS = {
    "minimize": r"minimi[sz]e|minimum|min",
    "maximize": r"maximi[sz]e|maximum|max",
    "rows": r"subject[ \t]+to|such[ \t]+that|s\.t\.|st\.?",
    "lazy": r"lazy[ \t]+constraints(?:[ \t]+[123](?=[ \t]*\n))?|delayed[ \t]+rows",
    "bounds": r"bounds?",
    "unknown": r"general[ \t]+constraints|(?:user|model)[ \t]+cuts|partial[ \t]+integers|pwlobj",
    "general": r"generals?|gen|integers?",
    "binary": r"binary|binaries|bin",
    "semi": r"semi-continuous|semi-integers?|semis?",
    "sos": r"sos",
    "end": r"end",
}
_ANY = "|".join(f"(?P<{name}>{spelling})" for name, spelling in SPELLINGS.items())
ANY_KEYWORD = re.compile(f"(?:{_ANY})(?=[-+<>=:\\\\ \t\n\x1a])".encode(), re.IGNORECASE)
SUBJECT_TO = re.compile(rb"subject[ \t]+to(?=[-+:\\ \t\n])", re.IGNORECASE)
