// Uses every name of the released <thief/thief.h> in the ways that a change could break. It is only compiled.

#include <thief/thief.h>

#include <type_traits>

static_assert(std::is_base_of_v<std::runtime_error, thief::v1::Error>);
static_assert(std::is_constructible_v<thief::Error, std::string>);
static_assert(std::is_copy_assignable_v<thief::Problem>);

static_assert(std::is_same_v<decltype(thief::SolveResult::tour), std::vector<int32_t>>);
static_assert(std::is_same_v<decltype(thief::SolveResult::items), std::vector<int32_t>>);
static_assert(std::is_same_v<decltype(thief::SolveResult::weight), int64_t>);
static_assert(std::is_same_v<decltype(thief::SolveResult::text), std::string>);

double UseTheReleasedInterface(const std::string& path, std::string_view text) {
  const thief::Problem from_file = thief::Problem::FromFile(path);
  const thief::Problem from_text = thief::Problem::FromText(text);
  // Both forms fix the order of the members.
  const thief::SolveOptions named = {.seconds = 1.5,
                                     .work = 1000,
                                     .seed = 2,
                                     .algorithm = "s5",
                                     .on_improvement = [](double) {},
                                     .should_stop = [] { return false; }};
  const thief::SolveResult first = from_file.Solve(named);
  const thief::SolveResult second = from_text.Solve({std::nullopt, 1000, 2, "s5", nullptr, nullptr});
  return first.objective + first.profit + second.travel_time + from_file.city_count() +
         from_text.item_count();
}

double BindTheReleasedFields(const thief::Problem& problem, thief::SolveOptions& options) {
  auto& [seconds, work, seed, algorithm, on_improvement, should_stop] = options;
  seed = 3;
  auto [tour, items, objective, profit, weight, travel_time, text] = problem.Solve(options);
  static_assert(std::is_same_v<decltype(weight), int64_t> && std::is_same_v<decltype(text), std::string>);
  tour.pop_back();
  const auto& [same_seconds, same_work, same_seed, same_algorithm, same_callback, same_stop] = options;
  static_assert(std::is_same_v<decltype(same_seed), const uint64_t>);
  return objective + profit + travel_time;
}
