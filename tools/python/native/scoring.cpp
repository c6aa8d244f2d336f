// Checks and scores tours and plans that count from 0.

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "solver/baselines/direction.h"
#include "solver/packing/pack_tour.h"
#include "tools/python/native/bindings.h"

namespace thief::python {
namespace {

template <class Index>
Tour CheckedTour(std::span<const Index> cities, size_t count, const std::string& name) {
  if (cities.size() != count) {
    throw Error(absl::StrCat(name, " has ", cities.size(), " cities, but the problem has ", count));
  }
  Tour tour;
  std::vector<uint8_t> seen(count);
  for (const Index city : cities) {
    if (static_cast<uint64_t>(city) >= count) {
      throw Error(
          absl::StrCat(name, "[", tour.size(), "] is ", city, ", but cities count from 0 to ", count - 1));
    }
    if (seen[city]++ != 0) throw Error(absl::StrCat(name, " holds city ", city, " twice"));
    tour.push_back(static_cast<City>(city));
  }
  return RotatedToStart(std::move(tour));
}

nb::dict Scored(const Instance& instance, const Solution& solution) {
  return ToFields(PublicResult(solution, Evaluate(instance, solution)));
}

// Either array may have one row, which then serves for all.
template <class Index>
nb::object Objectives(BoundProblem& self, const ArrayIn<Index, 2>& tours, const ArrayIn<bool, 2>& plans) {
  const Instance& instance = self.instance();
  if (plans.shape(1) != instance.items.size()) {
    throw Error(absl::StrCat("plans has ", plans.shape(1), " columns, but the problem has ",
                             instance.item_count(), " items"));
  }
  const size_t count = tours.shape(0) == 1 ? plans.shape(0) : tours.shape(0);
  if (plans.shape(0) != count && plans.shape(0) != 1) {
    throw Error(absl::StrCat("tours has ", tours.shape(0), " rows, but plans has ", plans.shape(0)));
  }
  const size_t cities = instance.cities.size();
  if (tours.shape(1) != cities) {
    throw Error(
        absl::StrCat("tours has ", tours.shape(1), " columns, but the problem has ", cities, " cities"));
  }
  const PopulationScorer::Rows<Index> cycles{tours.data(), tours.shape(0) == 1 ? 0 : cities};
  // As bytes, since NumPy lets a boolean hold any.
  const PopulationScorer::Rows<uint8_t> picks{reinterpret_cast<const uint8_t*>(plans.data()),
                                              plans.shape(0) == 1 ? 0 : plans.shape(1)};
  const PopulationScorer& scorer = self.scorer();
  const std::vector<double> objectives = WithoutGil([&] { return scorer.Objectives(count, cycles, picks); });
  for (size_t i = 0; i < count; ++i) {
    if (std::isnan(objectives[i]))
      CheckedTour<Index>({cycles[i], cities}, cities, absl::StrCat("tours[", i, "]"));
  }
  return ToArray<double>(objectives);
}

nb::dict Pack(const BoundProblem& self, const Indices& tour) {
  Solution solution{TourFrom(tour, self.instance().city_count(), "tour"), {}};
  solution.plan = WithoutGil([&] { return PackTour(self.instance(), solution.tour); });
  return Scored(self.instance(), solution);
}

nb::object Distances(const BoundProblem& self, const Indices& from, const Indices& to) {
  const auto number = [](int64_t city) {
    return static_cast<int32_t>(std::clamp<int64_t>(city, -1, 1 << 30) + 1);
  };
  std::vector<double> distances(std::min(from.size(), to.size()));
  for (size_t i = 0; i < distances.size(); ++i)
    distances[i] = self.problem().Distance(number(from(i)), number(to(i)));
  return ToArray<double>(distances);
}

}  // namespace

Tour TourFrom(const Indices& cities, int32_t city_count, const std::string& name) {
  return CheckedTour(std::span(cities.data(), cities.size()), city_count, name);
}

Plan PlanFrom(const Indices& items, int32_t item_count, const std::string& name) {
  Plan plan(item_count);
  for (size_t k = 0; k < items.size(); ++k) {
    const int64_t item = items(k);
    if (item < 0 || item >= item_count) {
      throw Error(absl::StrCat(name, "[", k, "] is ", item, ", but the problem has ", item_count,
                               " items, which count from 0"));
    }
    if (plan[item]++ != 0) {
      throw Error(absl::StrCat(name, " holds item ", item, " twice",
                               item <= 1 ? "; a plan of 0s and 1s must have the type bool" : ""));
    }
  }
  return plan;
}

void BindScoring(nb::class_<BoundProblem>& problem) {
  problem
      .def("evaluate",
           [](const BoundProblem& self, const Indices& tour, const Indices& items, const std::string& owner) {
             return Scored(self.instance(), SolutionFrom(self.instance(), tour, items, owner));
           })
      .def("better_direction",
           [](const BoundProblem& self, const Indices& given, const std::string& name) {
             const Tour tour = TourFrom(given, self.instance().city_count(), name);
             return ToArray<int64_t>(WithoutGil([&] { return BetterDirection(self.instance(), tour, {}); }));
           })
      .def("pack", Pack)
      .def("distances", Distances)
      .def("objectives32", Objectives<int32_t>)
      .def("objectives64", Objectives<int64_t>);
}

}  // namespace thief::python
