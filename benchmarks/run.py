"""Every benchmark, each interleaved with its peer. A ratio is our time over theirs, so less is better.

    python run.py benchmark [PART ...]

Two parts run only if you name them: marking needs Linux with bubblewrap, and site needs Chromium and npm.
"""

import argparse
import platform

import budgets
import frames
import growth
import reading


def marking() -> None:
    import marking

    marking.main([])


def site() -> None:
    import live_site

    live_site.main()


PARTS = {
    "monte-carlo": budgets.monte_carlo,
    "starting": budgets.starting,
    "replacing": budgets.replacing,
    "frames": frames.explorer_frames,
    "reading": reading.reading,
    "growth": growth.growth,
    "marking": marking,
    "site": site,
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
    chosen = parser.parse_args().parts or list(PARTS)[:-2]
    if unknown := set(chosen) - set(PARTS):
        parser.error(f"There is no part called {min(unknown)}. The parts are {', '.join(PARTS)}.")
    print(f"Python {platform.python_version()}, on {platform.system()} {platform.machine()}")
    for name in chosen:
        print(name)
        PARTS[name]()
