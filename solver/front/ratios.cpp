#include "solver/front/ratios.h"

#include <algorithm>
#include <numeric>

#include "solver/front/tuning.h"

namespace thief {

Ratios::Ratios(const Terrain& terrain) {
  const Instance& instance = terrain.instance();
  const Loot& loot = terrain.loot();
  const double weight =
      std::min(static_cast<double>(instance.capacity), loot.mean_weight() * loot.item_count());
  const std::vector<float> lengths = terrain.Lengths(terrain.greedy_tour());
  const double time = std::accumulate(lengths.begin(), lengths.end(), 0.0) / instance.max_speed;
  scale_ = weight > 0 && time > 0 ? loot.mean_ratio() * weight / time : 1;
}

double Ratios::highest() const { return kRatioRange * scale_; }

bool Ratios::IsInRange(double ratio) const {
  return ratio >= scale_ / kRatioRange / 2 && ratio <= 2 * highest();
}

std::vector<double> Ratios::Survey() const {
  std::vector<double> ratios{scale_ / kRatioRange};
  for (int step = 0; step < kSurveySteps; ++step) {
    ratios.push_back(scale_ * kSurvey.low *
                     PortablePow(kSurvey.high / kSurvey.low, step / (kSurveySteps - 1.0)));
  }
  return ratios;
}

std::vector<double> Ratios::OfChosen(const FrontArchive& front) const {
  const std::vector<Evaluation> points = front.ChosenPoints();
  std::vector<double> ratios;
  for (size_t i = 0; i < points.size(); ++i) {
    const double height = points[i].profit - (i > 0 ? points[i - 1].profit : 0);
    const double next_time = i + 1 < points.size() ? points[i + 1].travel_time : front.reference_time();
    const double width = std::min(next_time, front.reference_time()) - points[i].travel_time;
    const double at_an_end = i == 0 ? highest() : 0;
    ratios.push_back(
        std::clamp(height > 0 && width > 0 ? height / width : at_an_end, scale_ / kRatioRange, highest()));
  }
  return ratios;
}

double Ratios::At(const FrontArchive& front, double share) const {
  const std::vector<Evaluation> points = front.ChosenPoints();
  std::vector<double> way;
  for (size_t i = 0; i < points.size(); ++i) {
    const double height = std::max(points[i].profit - (i > 0 ? points[i - 1].profit : 0), 0.0);
    const bool counts = points[i].travel_time <= front.reference_time();
    way.push_back((i > 0 ? way.back() : 0) + (counts ? height * points[i].travel_time : 0));
  }
  return OfChosen(front)[std::ranges::lower_bound(way, share * way.back()) - way.begin()];
}

size_t BestAt(const FrontArchive& front, double ratio) {
  const auto sum = [&](const Evaluation& point) { return point.profit - ratio * point.travel_time; };
  return std::ranges::max_element(front.points(), {}, sum) - front.points().begin();
}

}  // namespace thief
