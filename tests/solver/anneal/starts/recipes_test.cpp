#include "solver/anneal/starts/recipes.h"

#include <gtest/gtest.h>

#include "tests/solver/anneal/tours.h"

namespace thief::test {
namespace {

TEST(ShortTour, IsWantedWhereTheLoadHardlyDelaysAndLeavesReheatsTheirShare) {
  const auto reheat_share = [](const Instance& instance) -> std::optional<double> {
    const Terrain terrain(instance);
    Contender contender{.tour = terrain.greedy_tour()};
    Pack(terrain, 100, contender);
    if (!WantsShortTour(terrain, contender, 1'000'000, /*has_starts=*/true)) return std::nullopt;
    return ShortTour(terrain, contender).reheat_share;
  };
  EXPECT_EQ(reheat_share(RandomInstance(200, 2000, 5)), std::nullopt);
  EXPECT_GT(reheat_share(NearlyFlat()), 0.1);
  EXPECT_EQ(reheat_share(RandomInstance(200, 0, 5)), 0);
}

TEST(NewStart, OfAVastRaceIsLayeredEvenIfTheLastSlicesWereSlow) {
  const auto is_layered = [](int32_t cities, Entry entry) {
    const Instance instance = RandomInstance(cities, cities, 1);
    const Terrain terrain(instance);
    Random random(1);
    Ticks work = 0;
    const Ticks ticks = 10 * SweepTicks(terrain);
    return NewStart(terrain, PackedGreedy(terrain), ticks, entry, random, work).layers.junction > 0;
  };
  EXPECT_TRUE(is_layered(5000, Entry::kFirst));
  EXPECT_FALSE(is_layered(5000, Entry::kAlone));
  EXPECT_FALSE(is_layered(2000, Entry::kFirst));
}

TEST(Deepening, HasACeilingOnlyIfItIsLongAndVast) {
  const auto has_ceiling = [](int32_t cities, Ticks sweeps) {
    const Instance instance = RandomInstance(cities, cities, 1);
    const Terrain terrain(instance);
    Random random(1);
    return Deepening(terrain, PackedGreedy(terrain), {}, sweeps * SweepTicks(terrain), random)
        .cooling.HasCeiling(cities, terrain.parameters());
  };
  EXPECT_TRUE(has_ceiling(5000, 1200));
  EXPECT_FALSE(has_ceiling(5000, 400));
  EXPECT_FALSE(has_ceiling(2000, 1200));
}

}  // namespace
}  // namespace thief::test
