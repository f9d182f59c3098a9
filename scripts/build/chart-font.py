"""Cuts the charts' font out of DejaVu Sans 2.37, and lists how wide its characters are.

Needs fonttools and brotli. Usage: python scripts/build/chart-font.py DejaVuSans.ttf
"""

import json
import sys
from pathlib import Path

from fontTools import subset

FOLDER = Path("packages/tools/src/process/jobs/chart")
# Latin, Greek, Cyrillic, punctuation, currencies, arrows, and common signs of mathematics.
RANGES = "20-17F,1A0-1B0,218-21B,2BC,300-30C,384-3CE,400-45F,490-4E9,1EA0-1EF9,2000-20BF,2103-2122,2190-2195,2206-2265"

options = subset.Options(hinting=False, flavor="woff2", layout_features=["kern", "mark"])
font = subset.load_font(sys.argv[1], options)
subsetter = subset.Subsetter(options)
subsetter.populate(unicodes=subset.parse_unicodes(RANGES))
subsetter.subset(font)
subset.save_font(font, FOLDER / "font.woff2", options)

em = font["head"].unitsPerEm
widths: dict[int, str] = {}
for code, glyph in sorted(font.getBestCmap().items()):
    percent = round(100 * font["hmtx"][glyph][0] / em)
    widths[percent] = widths.get(percent, "") + chr(code)
text = json.dumps(dict(sorted(widths.items())), indent=2)
(FOLDER / "font-widths.json").write_text(text + "\n")
