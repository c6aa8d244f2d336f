#include "solver/anneal/anneal.h"

#include <gtest/gtest.h>

#include "tests/solver/anneal/tours.h"
#include "tests/solver/harness.h"
#include "tests/solver/packing/brute_force.h"

namespace thief::test {
namespace {

TEST(Anneal, FindsTheOptimumOfVerySmallInstances) {
  for (uint64_t seed = 1; seed <= 14; ++seed) {
    Instance instance = RandomInstance(1 + static_cast<int>(seed % 7), 6, seed);
    instance.renting_ratio /= static_cast<double>(1 + seed % 3);
    Tour tour(instance.cities.size());
    std::iota(tour.begin(), tour.end(), 0);
    double optimum = -HUGE_VAL;
    do {
      optimum = std::max(optimum, BestOverPlans(instance, tour));
    } while (std::next_permutation(tour.begin() + 1, tour.end()));
    EXPECT_NEAR(Score(instance, Solve(instance, "anneal", std::nullopt, 30'000)), optimum, 1e-6) << seed;
  }
}

TEST(Anneal, BeatsPackingAShortTour) {
  const Instance instance = RandomInstance(300, 1500, 1);
  EXPECT_GT(Score(instance, Solve(instance, "anneal", std::nullopt, 200'000)),
            Score(instance, Solve(instance, "s5", std::nullopt, 200'000)));
}

// Returns the parts of a run that was stopped after each of its first slices.
std::vector<PartStats> ExpectToEndAsIfUnbroken(const Instance& instance, const SearchSettings& settings,
                                               int64_t work, int most_stops) {
  Driver unbroken = NewRun(instance, settings, work);
  SliceCounter patient;
  unbroken.Run(patient);

  RunRecord record = NewRun(instance, settings, work).record();
  PrivateState state;
  std::vector<PartStats> parts;
  int stops = 0;
  for (StopReason reason = StopReason::kInterrupted; reason == StopReason::kInterrupted; ++stops) {
    Driver broken(instance, *MakeAlgorithm(instance, settings), record, state);
    SliceCounter host(stops < most_stops ? 1 : 1000);  // a run ends in thousands of idle slices
    reason = broken.Run(host);
    record = broken.record();
    state = broken.SavePrivateState();
    parts = broken.parts();
  }
  EXPECT_GT(stops, 7);
  EXPECT_EQ(record.best, unbroken.record().best);
  EXPECT_TRUE(state.bytes == unbroken.SavePrivateState().bytes);
  return parts;
}

TEST(Anneal, StoppedAfterEverySliceItEndsAsIfUnbroken) {
  // For the field alone, lumpy, with layers, flat, and nearly flat.
  for (const Instance& instance : {RandomInstance(200, 2000, 1), RandomInstance(50, 49, 2),
                                   RandomInstance(1100, 3000, 3), RandomInstance(300, 0, 4), NearlyFlat()}) {
    ExpectToEndAsIfUnbroken(instance, Named("anneal"), 80'000, 80);
  }
}

TEST(Anneal, DistrictsGainAndSurviveStops) {
  const SearchSettings settings{.parameters = {{"settling", "0"}, {"short-tours", "0"}}};
  const std::vector<PartStats> parts =
      ExpectToEndAsIfUnbroken(RandomInstance(3100, 3100, 5), settings, 1'300'000, 300);
  const auto districts = std::ranges::find(parts, "districts", &PartStats::name);
  ASSERT_NE(districts, parts.end());
  EXPECT_GT(districts->work, 550'000 * kTicksPerWorkUnit);
  EXPECT_GT(districts->best_gain, 0);
}

}  // namespace
}  // namespace thief::test
