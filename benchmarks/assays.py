"""Simulated assays behind docs/evidence.md: ../shared/trials --assays benchmarks/assays.py -- deming

These are measurements and not tests, so every rate may take any value.
"""
from trial_kit import Assay, bend, hump, lognormal, loguniform, normal, rl


def measured(*rates):
    return dict(runs=400, wants={rate: (0, 100) for rate in rates})


NARROW = dict(levels=[135, 145], truth=normal(140, 5), sd_x=lambda mu: 1.0, step=1, n=60, options="--allowable-bias 2 --lambda 1")
ROUNDED = dict(levels=[1.2], truth=lognormal(1.1, 0.6), sd_x=rl(0.02, 0.02), step=0.1, n=60, options="--allowable-bias 6%")
SKEWED = dict(levels=[14, 100], truth=lognormal(20, 1.2), sd_x=rl(0.5, 0.04), n=60, options="--allowable-bias 8%")
WIDE = dict(truth=loguniform(5, 500), sd_x=rl(0.3, 0.03))
BENT = measured("curved", "covered", "covered_as_judged", "failed", "robust")

ASSAYS = {
    "o/bend-skew": Assay([20, 150], lognormal(40, 1.0), rl(0.5, 0.04), n=80, relation=lambda mu: mu / (1 + mu / 800),
                         options="--allowable-bias 10%", **BENT),
    "o/bend-round": Assay([1.2, 4], loguniform(0.5, 6), rl(0.02, 0.02), step=0.1, n=60, relation=bend(0.25, 6),
                          options="--allowable-bias 6%", **BENT),
    "o/bend-narrow": Assay([135, 148], normal(140, 5), lambda mu: 1.0, step=1, n=60, relation=lambda mu: mu - 0.03 * (mu - 140) ** 2,
                           options="--allowable-bias 1.5 --lambda 1", **BENT),
    "o/jump": Assay([50], **WIDE, relation=hump(0.0625, 50, 0.15), options="--allowable-bias 5%", **measured("robust")),
    "o/tight": Assay([30, 400], **WIDE, options="--allowable-bias 6%", **measured("passed", "kept", "robust")),
}
for name, assay, worst in [("narrow", NARROW, 1.018), ("round", ROUNDED, 1.075), ("skew", SKEWED, 1.1)]:
    for kind, groups in [("none", None), ("harmless", [1, 1, 1]), ("bad", [1, 1, worst])]:
        ASSAYS[f"o/{name}-{kind}"] = Assay(**assay, groups=groups, **measured("passed", "robust"))

# A sheet's own columns, worked out from the results: the sign of the difference, a pass that one in twenty fails, and a flag on Y.
for name, assay, limit, high in [("narrow", NARROW, 0.02, 145), ("round", ROUNDED, 0.13, 2), ("skew", SKEWED, 0.17, 60)]:
    marks = {"arrow": lambda group, x, y: "up" if round(y - x, 9) > 0 else "down",
             "pass": lambda group, x, y, limit=limit: "tak" if round(abs(y / x - 1), 9) < limit else "nie",
             "flag": lambda group, x, y, high=high: "H" if y > high else "N"}
    for kind, label in marks.items():
        ASSAYS[f"o/{name}-{kind}"] = Assay(**assay, groups=[1], label=label, **measured("passed", "robust"))

# Real groups, one high and one low by more than is allowed, which often do not overlap.
for name, assay, shift in [("narrow", NARROW, 0.018), ("round", ROUNDED, 0.1), ("skew", SKEWED, 0.12)]:
    ASSAYS[f"o/{name}-apart"] = Assay(**assay, groups=[1 + shift, 1 - shift], **measured("passed", "robust"))
