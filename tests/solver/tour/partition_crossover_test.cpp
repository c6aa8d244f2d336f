#include "solver/tour/partition_crossover.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "solver/tour/lin_kernighan.h"
#include "tests/support/instances.h"

namespace thief {
namespace {

Tour Crossed(const Instance& instance, const Tour& first, const Tour& second) {
  Ticks work = 0;
  return PartitionCrossover(instance.cities, instance.rounding, first, second, work);
}

Tour LocalOptimum(const Instance& instance, Random& random) {
  ChainedLinKernighan search(instance.cities, instance.rounding,
                             NeighbourLists(instance.cities, ChainedLinKernighan::kNeighbours));
  search.Start(test::RandomSolution(instance, random).tour, instance.city_count() / 10, random.Next());
  while (!search.done()) search.Run(kSliceTicks);
  return search.tour();
}

TEST(PartitionCrossover, MendsEachTourWhereTheOtherIsRight) {
  const Instance instance = test::RandomInstance(100, 0, 1);
  Random random(1);
  const Tour good = LocalOptimum(instance, random);
  Tour first = good;
  Tour second = good;
  std::reverse(first.begin() + 10, first.begin() + 30);
  std::swap(second[50], second[80]);
  EXPECT_EQ(TourLength(instance, Crossed(instance, first, Reversed(second))), TourLength(instance, good));
}

TEST(PartitionCrossover, GivesATourNoLongerThanEitherAndOftenShorter) {
  int shorter = 0;
  for (uint64_t seed = 1; seed <= 200; ++seed) {
    const bool large = seed % 20 == 0;
    const Instance instance = test::RandomInstance(large ? 300 : 1 + static_cast<int>(seed % 12), 0, seed);
    Random random(seed);
    const auto draw = [&] {
      return large ? LocalOptimum(instance, random) : test::RandomSolution(instance, random).tour;
    };
    const Tour first = draw();
    const Tour second = draw();
    const Tour child = Crossed(instance, first, second);
    ASSERT_TRUE(IsTour(child, instance.city_count())) << seed;
    const double parents = std::min(TourLength(instance, first), TourLength(instance, second));
    ASSERT_LE(TourLength(instance, child), parents) << seed;
    shorter += large && TourLength(instance, child) < parents ? 1 : 0;
  }
  EXPECT_GE(shorter, 3);
}

}  // namespace
}  // namespace thief
