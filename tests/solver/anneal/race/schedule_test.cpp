#include "solver/anneal/race/schedule.h"

#include <gtest/gtest.h>

#include "tests/solver/anneal/tours.h"

namespace thief::test {
namespace {

double LengthOfTurn(const RacePlan& race, int32_t turn) {
  return race.ShareAfter(turn + 1) - race.ShareAfter(turn);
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
  EXPECT_TRUE(Loads({.start = kLatest / 3, .length = kLatest / 3, .starts = kMostTurns}));
  EXPECT_FALSE(Loads({.start = 0.6 * kLatest, .length = 0.6 * kLatest}));
  EXPECT_FALSE(Loads({.start = {}, .length = kLatest / 3, .starts = kMostTurns + 1}));
}

TEST(WithTurns, FillsTheRaceWithTurnsThatGrowAndAreFewerOnVastEvenGround) {
  for (const int32_t cities : {5, 280, 4461, 33810, 900'000}) {
    for (const double seconds : {0.01, 2.0, 60.0, 600.0, 1e5}) {
      SCOPED_TRACE(testing::Message() << cities << " cities, " << seconds << " s");
      const RacePlan plain{.start = {}, .length = BudgetTime::Seconds(seconds)};
      const RacePlan even = WithTurns(plain, cities, 0, {});
      const RacePlan uneven = WithTurns(plain, cities, 2, {});
      for (const RacePlan& race : {even, uneven}) {
        EXPECT_TRUE(Loads(race));
        EXPECT_EQ(race.ShareAfter(0), 0);
        EXPECT_EQ(race.ShareAfter(race.turns()), 1);
        for (int32_t turn = 0; turn < race.turns(); ++turn) EXPECT_GT(LengthOfTurn(race, turn), 0);
        for (int32_t turn = race.starts + 1; turn < race.starts + race.recoolings; ++turn) {
          EXPECT_GT(LengthOfTurn(race, turn), LengthOfTurn(race, turn - 1));
        }
      }
      EXPECT_LE(even.recoolings, uneven.recoolings);
      EXPECT_TRUE(cities != 4461 || seconds < 60 || 1.5 * even.recoolings < uneven.recoolings);
    }
  }
}

TEST(WithTurns, GivesAHugeInstanceAFewStartsAndOneLongCooling) {
  for (const double seconds : {60.0, 600.0}) {
    const RacePlan race = WithTurns({.start = {}, .length = BudgetTime::Seconds(seconds)}, 33810, 2, {});
    EXPECT_GE(race.starts, 3);
    EXPECT_GT(LengthOfTurn(race, race.starts), 0.75);
  }
}

TEST(WithTurns, EndsAShortRunOnVastEvenGroundWithOneRecooling) {
  const auto recoolings = [](double seconds, double unevenness, bool ends_run) {
    const RacePlan race{.start = {}, .length = BudgetTime::Seconds(seconds)};
    return WithTurns(race, 4461, unevenness, {}, ends_run).recoolings;
  };
  EXPECT_EQ(recoolings(25, 0, true), 1);
  EXPECT_GT(recoolings(25, 0, false), 1);
  EXPECT_EQ(recoolings(25, 2, true), recoolings(25, 2, false));
  EXPECT_EQ(recoolings(290, 0, true), recoolings(290, 0, false));
  EXPECT_GT(WithTurns({.start = {}, .length = 15 * kSecond}, 3000, 0, {}, true).recoolings, 3);
}

TEST(RacePlan, KeepsVeteransFromTheOnlyLongCoolingOfAVastInstance) {
  const RacePlan race{
      .start = {}, .length = {}, .starts = 3, .recoolings = 1, .start_share = 0.2, .last_share = 0.04};
  EXPECT_FALSE(race.AdmitsVeterans(2, 4000));
  EXPECT_TRUE(race.AdmitsVeterans(3, 4000));
  EXPECT_FALSE(race.AdmitsVeterans(3, 33810));
  EXPECT_TRUE(race.AdmitsVeterans(4, 33810));
}

TEST(EndsInTime, RefusesAStretchWhoseEndIsOutOfRange) {
  EXPECT_TRUE(EndsInTime(1e9 * kSecond, 3e9 * kSecond));
  EXPECT_FALSE(EndsInTime(kSecond, kLatest));
  EXPECT_FALSE(EndsInTime(kLatest, kSecond));
}

TEST(PlanRace, HasACooledResultWithinSecondsHoweverLongTheRun) {
  for (const int64_t seconds : {12, 600, 100'000}) {
    const RacePlan first = PlanRace(33810, {}, static_cast<double>(seconds) * kSecond, {}, {});
    EXPECT_LE(WithTurns(first, 33810, 0, {}).ShareAfter(1) * first.length, 15 * kSecond);
  }
}

TEST(PlanRace, PutsARaceOfMiddleLengthBeforeALongOne) {
  const BudgetTime first = PlanRace(33810, {}, 600 * kSecond, {}, {}).length;
  EXPECT_GE(first, 20 * kSecond);
  EXPECT_GE(PlanRace(33810, first, 600 * kSecond, first, {}).length, 540 * kSecond);
}

TEST(PlanRace, GivesThousandsOfCitiesOneLongRace) {
  const BudgetTime first = PlanRace(4461, {}, 600 * kSecond, {}, {}).length;
  const RacePlan second = PlanRace(4461, first, 600 * kSecond, first, {});
  EXPECT_EQ(first + second.length, 600 * kSecond);
}

TEST(PlanRace, RepeatsIndependentRacesOnASmallInstanceAndEndsWithTheChampion) {
  EXPECT_EQ(PlanRace(280, {}, 60 * kSecond, {}, {}).kind, RacePlan::Kind::kOpen);
  EXPECT_EQ(PlanRace(280, 10 * kSecond, 60 * kSecond, 5 * kSecond, {}).kind, RacePlan::Kind::kIndependent);
  EXPECT_EQ(PlanRace(280, 55 * kSecond, 60 * kSecond, 5 * kSecond, {}).kind, RacePlan::Kind::kOpen);
}

TEST(PlanRace, SpendsAShortExtensionOnTheChampion) {
  EXPECT_EQ(PlanRace(4461, 600 * kSecond, 660 * kSecond, 480 * kSecond, {}).kind, RacePlan::Kind::kReheats);
  const RacePlan longer = PlanRace(4461, 600 * kSecond, 1200 * kSecond, 480 * kSecond, {});
  EXPECT_NE(longer.kind, RacePlan::Kind::kReheats);
  EXPECT_GT(WithTurns(longer, 4461, 0, {}).starts, 1);
}

}  // namespace
}  // namespace thief::test
