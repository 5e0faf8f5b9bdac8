import sys
from pathlib import Path

# `python -m` puts the current folder first, where a user's yaml.py or regex/ would hide ours.
if not sys.flags.safe_path and sys.path[0] == str(Path.cwd()):
    del sys.path[0]

from regexam.cli import main

main()
