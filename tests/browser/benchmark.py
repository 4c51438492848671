"""Times tests/bench in littlec.html, from Run to the end, against the native build.

Usage, from tests/: python3 -m unittest browser.benchmark
It checks the end of every output. No timing makes it fail.
"""
import statistics

from benchmark import best_times
from browser.playground_case import PlaygroundCase
from support import LITTLEC, ROOT

ROUNDS = 3
TIMED_RUN = """new Promise((resolve) => {
    const start = performance.now();
    run.click();
    new MutationObserver(() => resolve((performance.now() - start) / 1000))
        .observe(document.querySelector('#stop'), {attributes: true});
})"""


class Benchmark(PlaygroundCase):
    def seconds(self):
        return self.browser.ask("Runtime.evaluate", expression=TIMED_RUN,
                                awaitPromise=True)["result"]["value"]

    def test_speed(self):
        ratios = []
        print("\n| Program | Seconds | Time / native | With no recording |\n|---|---|---|---|")
        for source in sorted((ROOT / "tests/bench").glob("*.c")):
            [native], [output] = best_times([[LITTLEC, source]], ROUNDS)
            times = []
            for options in ("", "--html-steps=1"):
                self.load(source.read_text(), options=options)
                times.append(min(self.seconds() for _ in range(ROUNDS)))
                self.assertEqual(self.console(".out")[-1000:], output.decode()[-1000:])
            ratios.append([each / native for each in times])
            print(f"| {source.stem} | {times[0]:.2f} | {ratios[-1][0]:.1f} | {ratios[-1][1]:.1f} |")
        means = map(statistics.geometric_mean, zip(*ratios))
        print("| **Geometric mean** | | {:.1f} | {:.1f} |".format(*means))
