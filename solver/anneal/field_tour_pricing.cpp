// What a move loses in the field: by its length alone if it is local, else by an estimate from the prefix
// sums, and by walking its segments where that estimate is too close to call.

#include <algorithm>

#include "solver/anneal/field_tour.h"
#include "solver/anneal/tuning.h"

namespace thief {

// Fills in where the segments go, given their sizes, and returns the change in the cost of the cut edges.
inline float FieldTour::Place(const Move& move) {
  const Stop& from = stops_[move.from];
  std::array<float, kMostCuts> starts{PositionOf(from) + 1};
  for (int i = 0; i < move.size; ++i) starts[move.segments[i].rank + 1] = placements_[i].size;
  for (int i = 0; i + 1 < kMostCuts; ++i) starts[i + 1] += starts[i];
  float cursor = starts[0];
  float loss = (joins_[0] - from.length[kAfter]) * from.rate;
  for (int i = 0; i < move.size; ++i) {
    const Segment& segment = move.segments[i];
    Placement& placement = placements_[i];
    placement.from = starts[segment.rank];
    placement.to = cursor;
    // New labels cost a step per city, and old ones misplace each by the shift. So a segment keeps them if it
    // is long, and shifts by a small part of its own length.
    placement.anchored = !segment.reversed && 4 * std::abs(placement.shift()) + 8 < placement.size;
    cursor += placement.size;
    const Stop& last = stops_[segment.last];
    loss += (joins_[i + 1] - mean_length_) * field_.At(cursor - 1)[Field::kRate] -
            (last.length[kAfter] - mean_length_) * last.rate;
  }
  return loss;
}

inline bool FieldTour::Drifts(const Placement& placement) const {
  return placement.anchored && placement.size > kLongShare * count_ &&
         std::abs(placement.shift()) <= small_shift_;
}

// A long stretch that shifts a little loses nothing: it is where its own lengths and weights put the field.
// So its excess changes by just the opposite of what the mean cities do.
inline float FieldTour::Drift(const Placement& placement) const {
  const float start = placement.from + placement.shift() / 2;
  const Field::Values fall = field_.At(start) - field_.At(start + placement.size);
  return placement.shift() * (fall[Field::kRate] * mean_length_ - fall[Field::kMeanSurplus]);
}

// Takes the change of the field along the segment as the line through its two Gauss points.
inline float FieldTour::Estimate(const Segment& segment, const Placement& placement, float& variance) const {
  const float half = (placement.size - 1) / 2;
  const float reach = 0.57735F * half;  // the Gauss points lie at 1 / sqrt(3)
  const float turn = segment.reversed ? -reach : reach;
  const Field::Values early =
      field_.At(placement.to + half - turn) - field_.At(placement.from + half - reach);
  const Field::Values late = field_.At(placement.to + half + turn) - field_.At(placement.from + half + reach);
  const Field::Values mean = (early + late) * 0.5F;
  const Field::Values slope = (late - early) / (2 * reach + 1e-3F);

  const auto largest = [&](Field::Lane lane) {
    return std::max(std::abs(early[lane]), std::abs(late[lane]));
  };
  // Two errors, each independent from city to city: items that cross their threshold (see Field::roughness),
  // and the rate's bend. That is about its change times the share of the tour that the segment spans, and it
  // meets edges that stray from the mean by about the mean.
  const float repricing = largest(Field::kPrice);
  const float bend = largest(Field::kRate) * mean_length_ * placement.size / count_;
  variance += placement.size * (field_.roughness() * repricing * repricing * repricing + bend * bend);

  const Stop& first = stops_[segment.first];
  const Sums& begin = sums_[segment.first];
  const Sums& end = sums_[segment.last];
  const double middle = PositionOf(first) + half;
  const double length = end.dacc - begin.dacc;
  const double weight = end.wacc - begin.wacc;
  const auto length_moment = static_cast<float>(end.dacc_moment - begin.dacc_moment - middle * length);
  const auto weight_moment = static_cast<float>(end.wacc_moment - begin.wacc_moment - middle * weight);
  return mean[Field::kRate] * static_cast<float>(length) + slope[Field::kRate] * length_moment +
         mean[Field::kPrice] * (static_cast<float>(weight) + first.weight) +
         slope[Field::kPrice] * (weight_moment - half * first.weight);
}

float FieldTour::Walk(const Segment& segment, const Placement& placement) {
  const float step = segment.reversed ? -1 : 1;
  float position = segment.reversed ? placement.to + placement.size - 1 : placement.to;
  double loss = 0;
  for (City city = segment.first;; position += step) {
    const Stop& stop = stops_[city];
    const Field::Values there = field_.At(position);
    loss += stop.worth - (HaulAt(city, there[Field::kPrice]).surplus - there[Field::kMeanSurplus]);
    if (city == segment.last) break;
    loss += (stop.length[kAfter] - mean_length_) * (there[Field::kRate] - stop.rate);
    city = stop.link[kAfter];
  }
  work_ += static_cast<Ticks>(16 * placement.size);
  return static_cast<float>(loss);
}

float FieldTour::WalkedLoss(const Move& move) {
  std::array<bool, kMostCuts - 1> walked{};
  for (int i = 0; i < move.size; ++i) {
    Placement& placement = placements_[i];
    walked[i] = !placement.anchored || std::abs(placement.shift()) > small_shift_;
    if (!walked[i]) continue;
    int size = 1;
    for (City city = move.segments[i].first; city != move.segments[i].last; city = stops_[city].link[kAfter])
      ++size;
    placement.size = static_cast<float>(size);
  }
  work_ += 40 * move.size;
  float loss = Place(move);
  float variance = 0;
  for (int i = 0; i < move.size; ++i) {
    const Placement& placement = placements_[i];
    if (walked[i]) {
      loss += Walk(move.segments[i], placement);
    } else {
      loss += Drifts(placement) ? Drift(placement) : Estimate(move.segments[i], placement, variance);
    }
  }
  return loss;
}

// Fills in the joins and the sizes of the segments.
inline FieldTour::Lengthening FieldTour::Measure(const Move& move) {
  work_ += 15 * move.size;
  const Stop& from = stops_[move.from];
  City previous = move.from;
  float span = 0;
  float lengthening = -from.length[kAfter];
  float rates = from.rate;
  for (int i = 0; i < move.size; ++i) {
    const Segment& segment = move.segments[i];
    const Stop& last = stops_[segment.last];
    joins_[i] = static_cast<float>(terrain_.Distance(previous, segment.entry()));
    lengthening += joins_[i] - last.length[kAfter];
    rates += last.rate;
    placements_[i] = {.size = static_cast<float>(last.label - stops_[segment.first].label) * per_label_ + 1};
    span += placements_[i].size;
    previous = segment.exit();
  }
  joins_[move.size] = static_cast<float>(terrain_.Distance(previous, move.to));
  return {(lengthening + joins_[move.size]) * rates / static_cast<float>(move.size + 1), span};
}

inline FieldTour::Guess FieldTour::EstimatedLoss(const Move& move) {
  work_ += 35 * move.size;
  float loss = Place(move);
  float variance = 0;
  float carried = 0;
  bool drifts = false;
  for (int i = 0; i < move.size; ++i) {
    const Placement& placement = placements_[i];
    carried += placement.anchored ? 0 : placement.size;
    drifts |= Drifts(placement);
    loss += Drifts(placement) ? Drift(placement) : Estimate(move.segments[i], placement, variance);
  }
  return {loss, std::sqrt(variance), carried, drifts};
}

// Where the field is flat, long moves that gain nothing would take all the time. Those that pass only
// narrowly are taken with a chance that falls as their cost rises.
inline bool FieldTour::IsPassedOver(const Guess& guess, float allowed, float leeway) {
  return guess.carried > kLongMove && guess.loss > allowed - 3 * leeway &&
         random_.Uniform() * guess.carried > kLongMove;
}

inline bool FieldTour::ShiftsFar(const Move& move) const {
  return std::any_of(placements_.begin(), placements_.begin() + move.size, [&](const Placement& placement) {
    return placement.anchored && std::abs(placement.shift()) > small_shift_;
  });
}

bool FieldTour::Try(const Move& move, float leeway) {
  const Lengthening lengthening = Measure(move);
  if (lengthening.span <= local_span_) {
    if (!(lengthening.loss < leeway)) return false;
    Apply(move, /*repack=*/false);
    return true;
  }

  // A move's loss is its lengthening and the rest, its disorder. Proposals are pruned by length, so one that
  // lengthens the tour for a better order needs leeway for all of that length. If its reverse could spend all
  // that it saves on disorder, the order would decay at any heat; with no credit the two are in balance.
  // Emphasis drives the stretches of the tour through one another, which heat alone does only where it also
  // melts them. The test is: credit * lengthening + emphasis * disorder < leeway.
  const float counted = lengthening.loss > 0 ? lengthening.loss : steering_.credit * lengthening.loss;
  const float allowed = lengthening.loss + (leeway - counted) / steering_.emphasis;
  const Guess guess = EstimatedLoss(move);
  const float benefit =
      (kBenefitOfDoubt + kBenefitForOneCity / std::max(guess.carried, 1.0F)) * guess.deviation;
  if (!(guess.loss - benefit < allowed) || IsPassedOver(guess, allowed, leeway)) return false;

  // A walk compares each city's old price with its new one. Along a stretch of thousands, labels that are a
  // few places off add up to whole edges, and the moves that err on the hopeful side are the ones that pass.
  if (staleness_ > 0 && !marked_ && ShiftsFar(move)) {
    Refresh();
    Measure(move);
    Place(move);
  }
  const bool unsure = guess.carried > kLongestUnwalked || guess.drifts ||
                      guess.loss + kSureMargin * guess.deviation > allowed;
  if (!((unsure ? WalkedLoss(move) : guess.loss) < allowed)) return false;
  Apply(move, /*repack=*/unsure);
  return true;
}

}  // namespace thief
