"""Answers the benchmark's questions with NetworkX, and times that. Reading the graph and building it are not timed."""
import json
import statistics
import sys
import time

try:
    import networkx
except ImportError:
    sys.exit("benchmark: NetworkX is not installed, so there is nothing to compare with: pip install networkx")

RUNS = 5
ENOUGH_MILLISECONDS = 3000


def timed(job):
    times = []
    while len(times) < RUNS and sum(times) < ENOUGH_MILLISECONDS:
        start = time.perf_counter()
        answers = job()
        times.append(1000 * (time.perf_counter() - start))
    return {"answers": answers, "milliseconds": statistics.median(times)}


with open(sys.argv[1], encoding="utf-8") as file:
    asked = json.load(file)
graph = networkx.DiGraph()
graph.add_nodes_from(range(len(asked["parents"])))
graph.add_edges_from((parent, node) for node, parents in enumerate(asked["parents"]) for parent in parents)
questions = asked["questions"]
json.dump({
    "ancestors": timed(lambda: [len(networkx.ancestors(graph, right)) for _, right, _ in questions]),
    "separations": timed(lambda: [networkx.is_d_separator(graph, {left}, {right}, set(given))
                                  for left, right, given in questions]),
}, sys.stdout)
