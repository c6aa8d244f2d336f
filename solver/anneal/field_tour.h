#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "solver/anneal/field.h"
#include "solver/anneal/heat.h"
#include "solver/anneal/linked_tour.h"
#include "solver/base/random.h"

namespace thief {

// A linked tour priced in a Field. A move of any span is estimated in constant time, and applying it costs
// only the cities that it turns or carries elsewhere: the stretches that it merely shifts keep their labels.
//
// Lengths, weights and surpluses are counted as the excess over the mean city's. The means add up to the same
// for every order, and without them the sums are small, so labels that are a little stale do no harm.
class FieldTour {
 public:
  FieldTour(const Terrain& terrain, Random& random);

  // Takes a tour, and fits the field to it from a guess at the packing's dial.
  void Load(const Tour& tour, Dial dial);
  // Packs the tour as it now stands and returns the objective. Labels and field stay as they are.
  double Score();
  // Fits the field to the packing of the last Score, with no move since, and with the boulders chosen anew.
  void Refit();
  // Spreads the labels evenly again.
  void Refresh();

  // Applies the move if it loses less than `leeway`.
  bool Try(const Move& move, float leeway);

  void set_steering(Steering steering) { steering_ = steering; }

  // From here on, moves can be taken back, unless the labels run out of room.
  void Mark();
  bool can_undo() const { return marked_; }
  // Goes back to the mark, and from there forward again.
  void Undo();
  void Redo();

  struct Change {
    double loss = 0;   // in the field
    double doubt = 0;  // what the field's own response may add to that, in typical edges
  };
  // Empty if the tour is the same as at the mark.
  std::optional<Change> SinceMark();

  const LinkedTour& stops() const { return stops_; }
  Label slot() const { return Label{1} << slot_bits_; }
  City CityNear(Label label) const { return order_[label >> slot_bits_]; }

  // As of the last Load, Score or Refresh.
  const Tour& order() const { return order_; }
  const ThresholdPacking& packing() const { return packing_; }

  // Asserts that links, lengths and labels agree, and that the tour is as long as its moves were priced.
  void Audit() const;

  Ticks TakeWork() { return std::exchange(work_, 0); }

 private:
  // Prefix sums: the lengths before a city and the weights up to it, then each times its position.
  struct Sums {
    double dacc = 0;
    double wacc = 0;
    double dacc_moment = 0;
    double wacc_moment = 0;
  };
  // Where a move takes a segment.
  struct Placement {
    float size = 0;
    float from = 0;
    float to = 0;
    bool anchored = false;  // it shifts so little for its size that it can keep its labels

    float shift() const { return to - from; }
  };
  // Cities that need labels, between two that have them.
  struct Run {
    City before = 0;
    City after = 0;
    int count = 0;
  };
  struct Remembered {
    Stop stop;
    Sums sums;
    City city = 0;
  };

  float PositionOf(const Stop& stop) const { return static_cast<float>(stop.label) * per_label_; }

  Haul HaulAt(City city, float price) const {
    return terrain_.loot().At(city, price, packing_.dial().boulders);
  }

  // In field_tour_pricing.cpp.
  struct Lengthening {
    float loss = 0;  // at the mean rate of the cuts
    float span = 0;  // the cities between the first cut and the last
  };
  struct Guess {
    float loss = 0;
    float deviation = 0;
    float carried = 0;  // the cities that would need new labels
    bool drifts = false;
  };
  Lengthening Measure(const Move& move);
  Guess EstimatedLoss(const Move& move);
  bool IsPassedOver(const Guess& guess, float allowed, float leeway);
  bool ShiftsFar(const Move& move) const;
  float Place(const Move& move);
  bool Drifts(const Placement& placement) const;
  float Drift(const Placement& placement) const;
  float Estimate(const Segment& segment, const Placement& placement, float& variance) const;
  float Walk(const Segment& segment, const Placement& placement);
  float WalkedLoss(const Move& move);

  void ReadOrder();
  void Relabel();
  void Pick(City city, Field::Values here);
  void SwapWithJournal();
  void Remember(City city);
  void Apply(const Move& move, bool repack);
  bool Settle(Run run, bool repack);

  const Terrain& terrain_;
  Random& random_;
  const int slot_bits_;
  const float per_label_;
  const float count_;
  const float local_span_;   // within which the field is as good as flat
  const float small_shift_;  // for which the field's first order is enough

  ThresholdPacking packing_;
  Field field_;
  LinkedTour stops_;
  std::vector<Sums> sums_;
  Tour order_;
  std::vector<float> lengths_;
  float mean_length_ = 0;  // of the typical part of each edge
  Steering steering_;
  float staleness_ = 0;  // the shifts that labels have missed, in cities

  // Of the move being priced.
  std::array<float, kMostCuts> joins_{};
  std::array<Placement, kMostCuts - 1> placements_{};

  double priced_length_ = 0;  // kept for the audit alone

  bool marked_ = false;
  bool undone_ = false;
  float staleness_at_mark_ = 0;
  double priced_length_at_mark_ = 0;
  std::vector<Remembered> journal_;
  std::vector<uint8_t> in_journal_;
  Ticks work_ = 0;
};

}  // namespace thief
