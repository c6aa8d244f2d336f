#pragma once

#include <string>
#include <vector>

#include "absl/status/status.h"
#include "solver/run/driver.h"

namespace thief {

// The scores of what a file holds or is to hold: of one solution, or of each of a front's.
using Scores = std::vector<Evaluation>;

// What a run has to save, and its measure for comparing that with what is in a file.
class Finding {
 public:
  // Both only refer to their argument.
  Finding(const Solution& solution, const Evaluation& evaluation)
      : solution_(&solution), scores_{evaluation} {}
  explicit Finding(const FrontArchive& front) : front_(&front), scores_(front.ChosenPoints()) {}
  static Finding Of(const Driver& driver);

  bool is_front() const { return front_ != nullptr; }
  const char* noun() const { return is_front() ? "front" : "solution"; }
  const Scores& scores() const { return scores_; }
  std::string Text() const;

  // For any file of this kind. A front's name ends in the suffix, and its figures lie beside it.
  std::string_view suffix() const { return is_front() ? ".x" : ""; }
  absl::Status Write(const std::string& path, const std::string& text, const Scores& scores) const;
  void Remove(const std::string& path) const;

  // The best objective, or the hypervolume up to this front's reference time.
  double MeritOf(const Scores& scores) const;
  std::string MeritText(const Scores& scores) const;
  double merit() const { return MeritOf(scores_); }
  // Positive if `a` is the better, negative if `b` is.
  int Compare(const Scores& a, const Scores& b) const;
  bool IsBeatenBy(const Scores& other) const { return Compare(other, scores_) > 0; }

 private:
  const Solution* solution_ = nullptr;
  const FrontArchive* front_ = nullptr;
  Scores scores_;
};

// The first of those with the highest objective.
const Evaluation& BestOf(const Scores& scores);

}  // namespace thief
