#pragma once

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <string>
#include <vector>

#include "solver/algorithms.h"
#include "solver/run/driver.h"
#include "tests/support/instances.h"

namespace thief::test {

// A host without a clock, which stops the run after some slices.
class SliceCounter final : public Host {
 public:
  explicit SliceCounter(int64_t slices = INT64_MAX) : left_(slices) {}
  double Seconds() override { return 0; }
  bool StopRequested() override { return left_ < 0; }
  void BetweenSlices(const Driver& /*driver*/) override { --left_; }

 private:
  int64_t left_;
};

// A context without a budget, which notes each solution that beats all before it.
class Recorder final : public SearchContext {
 public:
  explicit Recorder(const Instance& instance) : instance_(instance) {}

  void Charge(Ticks /*work*/) override {}
  void Wait() override {}
  BudgetTime total() const override { return {1}; }
  BudgetTime spent() const override { return {}; }
  const Solution& best() const override { return records.back(); }
  double best_objective() const override { return best_objective_; }
  bool warm_start() const override { return false; }

  Evaluation Offer(const Solution& solution, std::string_view /*source*/) override {
    const Evaluation evaluation = Evaluate(instance_, solution);
    if (evaluation.feasible && evaluation.objective > best_objective_) {
      best_objective_ = evaluation.objective;
      records.push_back(solution);
    }
    return evaluation;
  }

  std::vector<Solution> records;

 private:
  const Instance& instance_;
  double best_objective_ = -HUGE_VAL;
};

inline Driver NewRun(const Instance& instance, const SearchSettings& settings, int64_t work,
                     std::optional<Solution> initial = std::nullopt) {
  return {instance, *MakeAlgorithm(instance, settings), Budget{std::nullopt, work}, std::move(initial)};
}

inline SearchSettings Named(const std::string& algorithm) { return {algorithm, 1, {}}; }

inline Solution Solve(const Instance& instance, const std::string& algorithm,
                      std::optional<Solution> initial = std::nullopt, int64_t work = 10'000'000) {
  Driver driver = NewRun(instance, Named(algorithm), work, std::move(initial));
  SliceCounter host;
  driver.Run(host);
  return driver.result();
}

// The objective from scratch, with an overweight plan worst of all.
inline double Score(const Instance& instance, const Solution& solution) {
  const Evaluation evaluation = Evaluate(instance, solution);
  return evaluation.feasible ? evaluation.objective : -HUGE_VAL;
}

inline double DistanceLeft(const Instance& instance, const Tour& tour, City city) {
  double distance = instance.Distance(tour.back(), 0);
  for (auto at = std::ranges::find(tour, city); at + 1 != tour.end(); ++at)
    distance += instance.Distance(at[0], at[1]);
  return distance;
}

template <class ScoreOf>
std::vector<ItemId> ItemsByFallingScore(const Instance& instance, ScoreOf score) {
  std::vector<ItemId> ids(instance.items.size());
  std::iota(ids.begin(), ids.end(), 0);
  std::ranges::stable_sort(
      ids, [&](ItemId a, ItemId b) { return score(instance.items[a]) > score(instance.items[b]); });
  return ids;
}

// Four legs of 10, a speed of 1 - load / 20, and a rent of 1.
inline Instance Square(std::vector<Item> items) {
  return {.cities = {{0, 0}, {10, 0}, {10, 10}, {0, 10}},
          .items = std::move(items),
          .capacity = 10,
          .min_speed = 0.5,
          .max_speed = 1,
          .renting_ratio = 1};
}

}  // namespace thief::test
