"""Runs every benchmark, each in a process of its own: python -m benchmarks"""

import subprocess
import sys

NAMES = ["startup", "check", "handbook", "build", "editions", "kernel", "customers", "audit", "notices"]

failed = []
for name in NAMES:
    print(f"\n== {name}", flush=True)
    if subprocess.run([sys.executable, "-m", f"benchmarks.{name}"], check=False).returncode:
        failed.append(name)
sys.exit(f"These did not finish: {', '.join(failed)}" if failed else 0)
