#include "solver/run/driver.h"

#include <algorithm>
#include <utility>

#include "solver/base/invariant.h"
#include "solver/geometry/hilbert_order.h"

namespace thief {
namespace {

constexpr double kMostNanoseconds = 4e18;

BudgetTime ToBudget(double nanoseconds) {
  return {static_cast<int64_t>(std::clamp(nanoseconds, 0.0, kMostNanoseconds))};
}

}  // namespace

RunRecord NewRecord(const Instance& instance, Budget budget, std::optional<Solution> initial) {
  RunRecord record;
  record.budget = budget;
  record.warm_start = initial.has_value();
  record.best_source = initial ? "initial" : "space-filling curve";
  record.best = initial
                    ? std::move(*initial)
                    : Solution{RotatedToStart(HilbertOrder(instance.cities)), Plan(instance.items.size())};
  return record;
}

RunRecord NewFrontRecord(const Instance& instance, Budget budget, FrontGoal goal) {
  RunRecord record = NewRecord(instance, budget, std::nullopt);
  record.front.emplace(goal).Add(record.best, Evaluate(instance, record.best));
  return record;
}

Driver::Driver(const Instance& instance, std::unique_ptr<Algorithm> algorithm, Budget budget,
               std::optional<Solution> initial)
    : Driver(instance, std::move(algorithm), NewRecord(instance, budget, std::move(initial)), {}) {}

Driver::Driver(const Instance& instance, std::unique_ptr<Algorithm> algorithm, RunRecord record,
               PrivateState state)
    : instance_(instance),
      algorithm_(std::move(algorithm)),
      record_(std::move(record)),
      evaluation_(Evaluate(instance, record_.best)),
      stored_state_(std::move(state)),
      earlier_seconds_(record_.seconds_used) {}

StopReason Driver::Run(Host& host) {
  host_ = &host;
  std::optional<StopReason> reason = ReasonToStop();
  host.OnImprovement(*this);
  host.BetweenSlices(*this);
  if (reason) return *reason;
  try {
    StartAlgorithm();
  } catch (const Cancelled&) {
    return ReasonToStop().value_or(StopReason::kInterrupted);
  }
  return RunSlices();
}

void Driver::StartAlgorithm() {
  algorithm_->Prepare(Cancellation([this] { return ReasonToStop().has_value(); }));
  if (!stored_state_.bytes.empty() && stored_state_.version == algorithm_->state_version()) {
    StateArchive archive(stored_state_.bytes);
    algorithm_->Transfer(archive);
    archive.Require(archive.bytes_left() == 0, "the search state has bytes left over");
  } else if (!stored_state_.bytes.empty()) {
    record_.warm_start = true;
    host_->OnStateDropped();
  }
  stored_state_ = {};
}

StopReason Driver::RunSlices() {
  started_ = true;
  std::optional<StopReason> reason;
  while (!(reason = ReasonToStop())) {
    [[maybe_unused]] const Ticks before = record_.ticks_used;
    record_.finished = algorithm_->Step(*this) == Algorithm::Outcome::kFinished;
    assert(record_.finished || record_.ticks_used > before);
    if constexpr (kAuditing) algorithm_->Audit();
    record_.seconds_used = earlier_seconds_ + host_->Seconds();
    host_->BetweenSlices(*this);
  }
  closing_ = true;
  algorithm_->OfferCurrent(*this);
  if (parting_ && *reason != StopReason::kInterrupted) {
    record_.best = *std::exchange(parting_, std::nullopt);
    record_.best_source = parting_source_;
  }
  return *reason;
}

std::optional<StopReason> Driver::ReasonToStop() {
  record_.seconds_used = earlier_seconds_ + host_->Seconds();
  reserved_seconds_ = host_->ReservedSeconds();
  const Budget& budget = record_.budget;
  if (record_.finished) return StopReason::kFinished;
  if (budget.work && work_used() >= *budget.work) return StopReason::kWorkLimit;
  if (budget.seconds && record_.seconds_used + reserved_seconds_ >= *budget.seconds) {
    return StopReason::kTimeLimit;
  }
  if (host_->StopRequested()) return StopReason::kInterrupted;
  return std::nullopt;
}

PrivateState Driver::SavePrivateState() const {
  if (!started_) return stored_state_;
  StateArchive archive;
  algorithm_->Transfer(archive);
  return {algorithm_->state_version(), archive.TakeBytes()};
}

double Driver::progress() const {
  const auto share = [](double used, double limit) { return used < limit ? used / limit : 1; };
  const Budget& budget = record_.budget;
  return std::max(
      budget.seconds ? share(record_.seconds_used, *budget.seconds) : 0,
      budget.work ? share(static_cast<double>(work_used()), static_cast<double>(*budget.work)) : 0);
}

void Driver::Charge(Ticks work) {
  if (!closing_) record_.ticks_used += work;
}

// Time passes by itself, but a work limit has to be reached.
void Driver::Wait() { Charge(record_.budget.work ? static_cast<Ticks>((total() - spent()).count()) : 1); }

BudgetTime Driver::total() const {
  const Budget& budget = record_.budget;
  return ToBudget(budget.work ? static_cast<double>(*budget.work) * kTicksPerWorkUnit
                              : *budget.seconds * 1e9);
}

// The reserve counts as spent, so that a schedule which ends at total() ends in time.
BudgetTime Driver::spent() const {
  return record_.budget.work ? BudgetTime{record_.ticks_used}
                             : ToBudget((record_.seconds_used + reserved_seconds_) * 1e9);
}

Evaluation Driver::Offer(const Solution& solution, std::string_view source) {
  Charge(100 + 10 * Ticks{instance_.city_count()} + 2 * Ticks{instance_.item_count()});
  Ensure(IsWellFormed(instance_, solution), "the search offered a solution that is not well-formed");
  const Evaluation evaluation = Evaluate(instance_, solution);
  if (record_.front) {
    if (!record_.front->Add(solution, evaluation)) return evaluation;
    record_.best_source = source;
    host_->OnImprovement(*this);
    return evaluation;
  }
  if (!evaluation.feasible || !(evaluation.objective > evaluation_.objective)) return evaluation;
  evaluation_ = evaluation;
  if (closing_) {
    parting_ = solution;
    parting_source_ = source;
  } else {
    record_.best = solution;
    record_.best_source = source;
  }
  host_->OnImprovement(*this);
  return evaluation;
}

}  // namespace thief
