"""The cases of perf/quality.py. To add one, add a line and run 'perf/quality.py --update --only NAME'."""
from measure.quality import instances as kinds
from measure.quality.instances import Case

SUITE = [
    # name, ground, cities, items, items in a city, capacity in elevenths, work
    Case("lumpy-60", kinds.uniform, 60, kinds.uncorrelated, 1, 2, 200_000),
    Case("lumpy-150", kinds.clustered, 150, kinds.similar, 3, 3, 500_000),
    Case("lumpy-280", kinds.drilled, 280, kinds.correlated, 1, 1, 700_000),
    Case("lumpy-1200", kinds.uniform, 1_200, kinds.correlated, 1, 1, 1_500_000),
    Case("crowded-200", kinds.uniform, 200, kinds.correlated, 10, 2, 600_000),
    Case("dear-500", kinds.uniform, 500, kinds.uncorrelated, 1, 5, 600_000, rent=3),
    Case("clustered-600", kinds.clustered, 600, kinds.uncorrelated, 5, 8, 1_000_000),
    Case("clustered-2000", kinds.clustered, 2_000, kinds.correlated, 3, 6, 2_000_000),
    Case("drilled-1000", kinds.drilled, 1_000, kinds.uncorrelated, 10, 10, 1_200_000),
    Case("drilled-2500", kinds.drilled, 2_500, kinds.similar, 3, 2, 2_000_000),
    Case("uniform-3000", kinds.uniform, 3_000, kinds.similar, 5, 5, 3_500_000),
    Case("uniform-6000", kinds.uniform, 6_000, kinds.uncorrelated, 2, 9, 2_000_000),
    Case("uniform-20000", kinds.uniform, 20_000, kinds.uncorrelated, 3, 7, 6_000_000),
    Case("tied-500", kinds.uniform, 500, kinds.tied, 5, 4, 400_000, min_speed=1),
    Case("huge-1500", kinds.uniform, 1_500, kinds.huge, 3, 4, 1_000_000),
    Case("heavy-tailed-800", kinds.uniform, 800, kinds.heavy_tailed, 3, 4, 800_000),
    Case("remote-400", kinds.remote, 400, kinds.uncorrelated, 3, 5, 500_000),
    Case("islands-8000", kinds.islands, 8_000, kinds.uncorrelated, 2, 5, 1_500_000),
    Case("cheap-2000", kinds.uniform, 2_000, kinds.uncorrelated, 1, 5, 1_000_000, min_speed=0.95),
    Case("stacked-1500", kinds.stacked, 1_500, kinds.uncorrelated, 2, 5, 400_000),
]
