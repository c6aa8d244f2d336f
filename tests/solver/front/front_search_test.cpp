#include "solver/front/front_search.h"

#include <gtest/gtest.h>

#include "tests/solver/harness.h"

namespace thief::test {
namespace {

RunRecord FrontRun(const Instance& instance, int64_t work, int32_t solutions = 1000) {
  return NewFrontRecord(instance, {std::nullopt, work}, {solutions, std::nullopt});
}

std::vector<Evaluation> FrontOf(const Driver& driver) { return driver.record().front.value().ChosenPoints(); }

std::vector<Evaluation> SearchFront(const Instance& instance, int64_t work, int32_t solutions = 1000) {
  Driver driver(instance, MakeFrontSearch(instance, 1), FrontRun(instance, work, solutions), {});
  SliceCounter host;
  driver.Run(host);
  return FrontOf(driver);
}

// Every tour with every plan.
std::vector<Evaluation> ExactFront(const Instance& instance) {
  std::vector<Evaluation> all;
  Solution solution{Tour(instance.cities.size()), Plan(instance.items.size())};
  std::iota(solution.tour.begin(), solution.tour.end(), 0);
  do {
    for (uint32_t bits = 0; bits < 1U << instance.items.size(); ++bits) {
      for (size_t i = 0; i < instance.items.size(); ++i) solution.plan[i] = bits >> i & 1;
      all.push_back(Evaluate(instance, solution));
    }
  } while (std::next_permutation(solution.tour.begin() + 1, solution.tour.end()));
  std::ranges::sort(all, {}, [](const Evaluation& one) { return std::pair(one.travel_time, -one.profit); });
  std::vector<Evaluation> front;
  for (const Evaluation& one : all) {
    if (one.feasible && (front.empty() || one.profit > front.back().profit)) front.push_back(one);
  }
  return front;
}

void ExpectSameFront(const std::vector<Evaluation>& found, const std::vector<Evaluation>& expected) {
  ASSERT_EQ(found.size(), expected.size());
  for (size_t i = 0; i < found.size(); ++i) {
    EXPECT_EQ(found[i].profit, expected[i].profit) << i;
    EXPECT_NEAR(found[i].travel_time, expected[i].travel_time, 1e-7) << i;
  }
}

TEST(FrontSearch, FindsTheExactFrontOfVerySmallInstances) {
  for (uint64_t seed = 1; seed <= 12; ++seed) {
    SCOPED_TRACE(seed);
    const Instance instance = RandomInstance(1 + static_cast<int>(seed % 6), 8, seed);
    ExpectSameFront(SearchFront(instance, 150'000), ExactFront(instance));
  }
}

TEST(FrontSearch, GivesDegenerateInstancesTheirSinglePoint) {
  const std::function<void(Instance&)> changes[] = {
      [](Instance& instance) { instance.items.clear(); },
      [](Instance& instance) { instance.capacity = 0; },
      [](Instance& instance) { instance.min_speed = instance.max_speed; },
      [](Instance& instance) {
        std::ranges::fill(instance.cities, Point{1, 1});
      },
  };
  for (const auto& change : changes) {
    Instance instance = RandomInstance(6, 7, 1);
    change(instance);
    ASSERT_EQ(ExactFront(instance).size(), 1);
    ExpectSameFront(SearchFront(instance, 30'000), ExactFront(instance));
  }
}

TEST(FrontSearch, IgnoresTheRentingRatio) {
  Instance instance = RandomInstance(60, 200, 1);
  const std::vector<Evaluation> front = SearchFront(instance, 40'000, 10);
  instance.renting_ratio = 0;
  ExpectSameFront(SearchFront(instance, 40'000, 10), front);
}

TEST(FrontSearch, BeatsABaselineAtItsOwnRatio) {
  const Instance instance = RandomInstance(300, 1500, 1);
  const double single = Score(instance, Solve(instance, "s5", std::nullopt, 300'000));
  const std::vector<Evaluation> front = SearchFront(instance, 1'000'000, 30);
  EXPECT_EQ(front.size(), 30);
  EXPECT_GT(std::ranges::max(front, {}, &Evaluation::objective).objective, single);
}

TEST(FrontSearch, StoppedAfterEverySliceItEndsAsIfUnbroken) {
  for (const Instance& instance : {RandomInstance(150, 1500, 1), RandomInstance(30, 29, 2)}) {
    Driver unbroken(instance, MakeFrontSearch(instance, 1), FrontRun(instance, 60'000, 8), {});
    SliceCounter patient;
    unbroken.Run(patient);

    RunRecord record = FrontRun(instance, 60'000, 8);
    PrivateState state;
    for (StopReason reason = StopReason::kInterrupted; reason == StopReason::kInterrupted;) {
      Driver broken(instance, MakeFrontSearch(instance, 1), record, state);
      SliceCounter host(1);
      reason = broken.Run(host);
      record = broken.record();
      state = broken.SavePrivateState();
    }
    ExpectSameFront(record.front.value().ChosenPoints(), FrontOf(unbroken));
    EXPECT_TRUE(state.bytes == unbroken.SavePrivateState().bytes);
  }
}

}  // namespace
}  // namespace thief::test
