from lpsolve.experiment.records import Run
from lpsolve.experiment.runner import fastest


def test_the_ways_take_turns_and_each_keeps_its_fastest_proven_run():
    def run(seconds, proven=True):
        return Run("optimal" if proven else "time_limit", "", proven, seconds={"total": seconds})

    script = {
        "none": [run(5), run(3), run(4)],
        "paper": [run(9, proven=False)],
        "all": [run(2), run(1, proven=False), run(6)],
    }
    asked = []

    def once(way):
        asked.append(way)
        return script[way].pop(0)

    runs = fastest(once, list(script), 3)
    assert asked == ["none", "paper", "all", "none", "all", "none", "all"]
    assert [run.seconds["total"] for run in runs.values()] == [3, 9, 2]
