"""Takes a picture of a document in the window, with its third part selected: picture.py FILE OUT"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

from driver import App

with tempfile.TemporaryDirectory() as folder:
    app = App(Path(folder), Path(sys.argv[1]))
    app.move((900, 20))
    app.key("n", "n", "n")
    # The focus ring takes a few seconds to go.
    time.sleep(4)
    subprocess.run(["import", "-window", "root", "-strip", sys.argv[2]], check=True)
    app.kill()
