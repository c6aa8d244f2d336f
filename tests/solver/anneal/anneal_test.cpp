#include <gtest/gtest.h>

#include "solver/anneal/schedule.h"
#include "solver/anneal/starts.h"
#include "solver/anneal/tuning.h"
#include "tests/solver/harness.h"
#include "tests/solver/packing/brute_force.h"

namespace thief::test {
namespace {

constexpr BudgetTime kSecond = BudgetTime::Seconds(1);

Instance NearlyFlat() {
  Instance instance = RandomInstance(200, 2000, 5);
  instance.min_speed = 0.94;
  return instance;
}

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

TEST(Anneal, StoppedAfterEverySliceItEndsAsIfUnbroken) {
  // For the field alone, lumpy, with layers, flat, and nearly flat.
  for (const Instance& instance : {RandomInstance(200, 2000, 1), RandomInstance(50, 49, 2),
                                   RandomInstance(1100, 3000, 3), RandomInstance(300, 0, 4), NearlyFlat()}) {
    Driver unbroken = NewRun(instance, Named("anneal"), 80'000);
    SliceCounter patient;
    unbroken.Run(patient);

    RunRecord record = NewRun(instance, Named("anneal"), 80'000).record();
    PrivateState state;
    int stops = 0;
    for (StopReason reason = StopReason::kInterrupted; reason == StopReason::kInterrupted; ++stops) {
      Driver broken(instance, *MakeAlgorithm(instance, Named("anneal")), record, state);
      SliceCounter host(stops < 80 ? 1 : 1000);  // a run ends in thousands of idle slices
      reason = broken.Run(host);
      record = broken.record();
      state = broken.SavePrivateState();
    }
    EXPECT_GT(stops, 7);
    EXPECT_EQ(record.best, unbroken.record().best);
    EXPECT_TRUE(state.bytes == unbroken.SavePrivateState().bytes);
  }
}

void ExpectEverFewerAndLongerTurnsThatFillItsLength(const RacePlan& race) {
  double total = race.TurnLength(0).count() * race.TurnsIn(0);
  for (int32_t round = 1; round <= race.final_round(); ++round) {
    EXPECT_LT(race.TurnsIn(round), race.TurnsIn(round - 1));
    EXPECT_GT(race.TurnLength(round), race.TurnLength(round - 1));
    total += race.TurnLength(round).count() * race.TurnsIn(round);
  }
  EXPECT_EQ(race.TurnsIn(race.final_round()), 1);
  EXPECT_NEAR(total, race.length.count(), 1000);
}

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

bool Loads(RacePlan race) {
  StateArchive saving;
  saving(race);
  const std::string bytes = saving.TakeBytes();
  try {
    StateArchive loading(bytes);
    loading(race);
    return true;
  } catch (const BadState&) {
    return false;
  }
}

TEST(RacePlan, IsRefusedIfItEndsOutOfRangeOrHasTooManyStarts) {
  EXPECT_TRUE(Loads({.start = kLatest / 3, .length = kLatest / 3, .starts = kMostStarts}));
  EXPECT_FALSE(Loads({.start = 0.6 * kLatest, .length = 0.6 * kLatest}));
  EXPECT_FALSE(Loads({.start = {}, .length = kLatest / 3, .starts = kMostStarts + 1}));
}

TEST(WithStarts, MakesAKnockoutWithALongerFinalOnEvenGround) {
  for (const int32_t cities : {5, 280, 4461, 33810, 900'000}) {
    for (const double seconds : {0.01, 2.0, 60.0, 600.0, 1e5}) {
      SCOPED_TRACE(testing::Message() << cities << " cities, " << seconds << " s");
      const RacePlan plain{.start = {}, .length = BudgetTime::Seconds(seconds)};
      const RacePlan even = WithStarts(plain, cities, 0);
      const RacePlan uneven = WithStarts(plain, cities, 2);
      ExpectEverFewerAndLongerTurnsThatFillItsLength(even);
      ExpectEverFewerAndLongerTurnsThatFillItsLength(uneven);
      EXPECT_GE(even.TurnLength(even.final_round()), uneven.TurnLength(uneven.final_round()));
      if (even.starts > 1 && seconds < 0.02 * cities) {
        EXPECT_GT(even.TurnLength(even.final_round()), 1.5 * uneven.TurnLength(uneven.final_round()));
      }
    }
  }
}

TEST(EndsInTime, RefusesAStretchWhoseEndIsOutOfRange) {
  EXPECT_TRUE(EndsInTime(1e9 * kSecond, 3e9 * kSecond));
  EXPECT_FALSE(EndsInTime(kSecond, kLatest));
  EXPECT_FALSE(EndsInTime(kLatest, kSecond));
}

TEST(PlanRace, HasACooledResultWithinSecondsHoweverLongTheRun) {
  for (const int64_t seconds : {12, 600, 100'000}) {
    const RacePlan first = PlanRace(33810, {}, static_cast<double>(seconds) * kSecond, {});
    EXPECT_LE(WithStarts(first, 33810, 0).TurnLength(0), 12 * kSecond);
  }
}

TEST(PlanRace, PutsARaceOfMiddleLengthBeforeALongOne) {
  const BudgetTime first = PlanRace(33810, {}, 600 * kSecond, {}).length;
  EXPECT_GE(first, 20 * kSecond);
  EXPECT_GE(PlanRace(33810, first, 600 * kSecond, first).length, 540 * kSecond);
}

TEST(PlanRace, GivesThousandsOfCitiesOneLongRaceWithMoreOfItForTheKnockout) {
  const BudgetTime first = PlanRace(4461, {}, 600 * kSecond, {}).length;
  const RacePlan second = PlanRace(4461, first, 600 * kSecond, first);
  EXPECT_EQ(first + second.length, 600 * kSecond);
  EXPECT_GT(WithStarts(second, 4461, 0).knockout_share,
            1.5 * WithStarts({.start = {}, .length = first}, 4461, 0).knockout_share);
}

TEST(PlanRace, RepeatsIndependentRacesOnASmallInstanceAndEndsWithTheChampion) {
  EXPECT_EQ(PlanRace(280, {}, 60 * kSecond, {}).kind, RacePlan::Kind::kOpen);
  EXPECT_EQ(PlanRace(280, 10 * kSecond, 60 * kSecond, 2 * kSecond).kind, RacePlan::Kind::kIndependent);
  EXPECT_EQ(PlanRace(280, 59 * kSecond, 60 * kSecond, 2 * kSecond).kind, RacePlan::Kind::kOpen);
}

TEST(PlanRace, SpendsAShortExtensionOnTheChampion) {
  EXPECT_EQ(PlanRace(4461, 600 * kSecond, 660 * kSecond, 480 * kSecond).kind, RacePlan::Kind::kReheats);
  const RacePlan longer = PlanRace(4461, 600 * kSecond, 1200 * kSecond, 480 * kSecond);
  EXPECT_NE(longer.kind, RacePlan::Kind::kReheats);
  EXPECT_GT(WithStarts(longer, 4461, 0).starts, 1);
}

}  // namespace
}  // namespace thief::test
