#include <sys/resource.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <filesystem>

#include "absl/strings/str_replace.h"
#include "io/formats/instance/instance_reader.h"
#include "tests/e2e/run_fixture.h"
#include "tests/support/saved_forms.h"

namespace thief::test {
namespace {

namespace fs = std::filesystem;

const Arguments kSaveOften = {"--checkpoint-every", "0.001"};

class Resuming : public AlgorithmTest {
 protected:
  Resuming() { Use(RandomInstance(250, 750, 1)); }  // every algorithm needs many slices for this

  // Solves in one go, and then again in many processes, each of which `stop` ends early if it can.
  void ExpectSameAsUnbroken(int stops, const std::function<void(Process&)>& stop) {
    const Arguments budget = {"--work-limit", GetParam() == 0 ? "200000" : "60000", "--seed", "3"};
    const std::string unbroken = Expect(0, Solve(Joined(budget, {"--output", "unbroken"}))).out;
    const Arguments solve = Solve(Joined(budget, Joined({"--checkpoint", "out.ckpt"}, kSaveOften)));
    const auto next = [&] { return folder_.Has("out.ckpt") ? Resume() : solve; };
    for (int round = 0; round < stops; ++round) {
      Process process(folder_, Thief(next()));
      stop(process);
      const Outcome outcome = process.Wait();
      ASSERT_TRUE(outcome.exit_code <= 0 || outcome.exit_code > 128) << outcome.err;
      if (folder_.Has("out") || folder_.Has("out.ckpt")) Objective();
      if (outcome.exit_code == 0) break;
    }
    EXPECT_EQ(JsonValue(Expect(0, next()).out, "work"), JsonValue(unbroken, "work"));
    EXPECT_EQ(folder_.Read("out"), folder_.Read("unbroken"));
    EXPECT_EQ(folder_.Names(), (Arguments{"in.ttp", "out", "out.ckpt", "unbroken"}));
  }

  Ticks TicksSaved() const { return folder_.Has("out.ckpt") ? Stored().record.ticks_used : 0; }

  bool IsWriting() const {
    return !folder_.Read(".out.ckpt.tmp").empty() || !folder_.Read(".out.tmp").empty();
  }
};

TEST_P(Resuming, EndsAsIfUnbrokenAfterKillsAtRandomMoments) {
  Random random(GetParam());
  ExpectSameAsUnbroken(GetParam() == 0 ? 40 : 12, [&](Process& process) {
    if (random.Below(4) != 0) AwaitWork(process, TicksSaved());
    usleep(random.Below(6000));
    process.Signal(SIGKILL);
  });
}

TEST_P(Resuming, EndsAsIfUnbrokenAfterSignals) {
  ExpectSameAsUnbroken(5, [&](Process& process) {
    AwaitWork(process, TicksSaved());
    process.Signal(SIGTERM);
  });
}

TEST_P(Resuming, SavesAndStopsOnASignal) {
  Use(RandomInstance(5000, 5000, 1));  // long enough that no algorithm finishes first
  const int numbers[] = {SIGINT, SIGTERM, SIGHUP, SIGXCPU};
  for (size_t turn = 0; turn < (GetParam() == 0 ? 4 : 1); ++turn) {
    const int number = numbers[(GetParam() + turn) % 4];
    fs::remove(folder_.Path("out.ckpt"));
    Process process(folder_, Thief(Solve(kSaveOften)));
    AwaitWork(process, turn % 2 == 0 ? 0 : -1);  // in the search, or while it is being prepared
    process.Signal(number);
    const Outcome outcome = process.Wait();
    ASSERT_EQ(outcome.exit_code, 128 + number) << outcome.err;
    EXPECT_TRUE(Mentions(outcome.err, "thief resume out.ckpt\n"));
    EXPECT_EQ(JsonValue(outcome.out, "stop_reason"), "interrupted");
    EXPECT_EQ(JsonNumber(outcome.out, "objective"), Objective());
    EXPECT_EQ(JsonNumber(outcome.out, "work"), Stored().record.ticks_used / kTicksPerWorkUnit);
  }
}

TEST_P(Resuming, ExtendsAnEndedRunAndNeverEndsWorse) {
  std::string result = Expect(0, Solve({"--work-limit", "3000", "--checkpoint", "out.ckpt"})).out;
  const std::string first = folder_.Read("out");
  EXPECT_TRUE(Mentions(Expect(0, Resume()).err, "this run has ended"));
  EXPECT_EQ(folder_.Read("out"), first);
  for (const Arguments& extra :
       {Arguments{"--extra-work", "10000"}, {"--extra-time", "0.05"}, {"--extra-work", "5000"}}) {
    const std::string extended = Expect(0, Resume(extra)).out;
    EXPECT_GE(Objective(), JsonNumber(result, "objective"));
    // A busy machine may get no work done in the extra time.
    const bool by_work = extra[0] == "--extra-work";
    const std::string reason = JsonValue(extended, "stop_reason");
    EXPECT_TRUE(reason == (by_work ? "work_limit" : "time_limit") || reason == "finished") << reason;
    EXPECT_GE(JsonNumber(extended, "work"), JsonNumber(result, "work") + (by_work ? 1 : 0));
    result = extended;
  }
}

THIEF_FOR_EVERY_ALGORITHM(Resuming);

using DefaultSearchResuming = Resuming;
INSTANTIATE_TEST_SUITE_P(Only, DefaultSearchResuming, testing::Values(0), AlgorithmTest::Name);

TEST_P(DefaultSearchResuming, EndsAsIfUnbrokenAfterKillsInMidWrite) {
  Use(RandomInstance(300, 30'000, 1));  // so that writes take a while
  int hits = 0;
  for (int attempt = 0; attempt < 50 && hits < 3 && !HasFailure(); ++attempt) {
    for (const char* name : {"out", "out.ckpt"}) fs::remove(folder_.Path(name));
    ExpectSameAsUnbroken(4, [&](Process& process) {
      AwaitWork(process, TicksSaved());
      while (process.Pause() && !IsWriting()) {
        process.Signal(SIGCONT);
        usleep(50);
      }
      hits += process.Running() ? 1 : 0;
      process.Signal(SIGKILL);
    });
  }
  EXPECT_GE(hits, 3);
}

TEST_P(DefaultSearchResuming, GoesOnExactlyOnAnotherCpu) {
#if defined(__SANITIZE_ADDRESS__) || !defined(__x86_64__)
  GTEST_SKIP() << "qemu-x86_64 cannot run this build";
#endif
  if (Process(folder_, {"qemu-x86_64", "-version"}).Wait().exit_code != 0)
    GTEST_SKIP() << "qemu-x86_64 is not installed";
  ExpectSameAsUnbroken(1, [&](Process& native) {
    AwaitWork(native);
    native.Signal(SIGKILL);
    ASSERT_TRUE(WaitUntil([&] { return !native.Running(); }));
    for (const char* cpu : {"qemu64", "SandyBridge"}) {
      Process emulated(folder_, Joined({"qemu-x86_64", "-cpu", cpu}, Thief(Resume())));
      AwaitWork(emulated, TicksSaved() + 5 * kSliceTicks);
    }
  });
}

class ResumeCommand : public RunTest {
 protected:
  void Interrupt(const Arguments& arguments) {
    const Ticks before = folder_.Has("out.ckpt") ? Stored().record.ticks_used : 0;
    Process process(folder_, Thief(Joined(arguments, kSaveOften)));
    AwaitWork(process, before);
    process.Signal(SIGINT);
    ASSERT_EQ(process.Wait().exit_code, 128 + SIGINT);
  }

  // So that an interrupted run ends at once when it is resumed.
  void UseUpBudget() {
    Checkpoint checkpoint = Stored();
    checkpoint.record.budget = {checkpoint.record.seconds_used, std::nullopt};
    Store(checkpoint);
  }

  void Store(const Checkpoint& checkpoint) const { folder_.Write("out.ckpt", EncodeCheckpoint(checkpoint)); }
};

TEST_F(ResumeCommand, SavesAndGoesOnAfterAWarning) {
  Process process(folder_, Thief(Solve({"--checkpoint-every", "1h"})));
  AwaitWork(process, -1);
  for (const int number : {SIGUSR1, SIGUSR2}) {
    const Ticks before = Stored().record.ticks_used;
    EXPECT_TRUE(WaitUntil([&] {
      process.Signal(number);
      return Stored().record.ticks_used > before;
    }));
  }
  process.Signal(SIGTERM);
  EXPECT_EQ(process.Wait().exit_code, 128 + SIGTERM);
}

TEST_F(ResumeCommand, DoesNotChargeTheTimeSpentStopped) {
  Interrupt(Solve({}));
  const double before = Stored().record.seconds_used;
  usleep(100'000);
  const auto start = std::chrono::steady_clock::now();
  Interrupt(Resume());
  const std::chrono::duration<double> alive = std::chrono::steady_clock::now() - start;
  EXPECT_GT(Stored().record.seconds_used, before);
  EXPECT_LT(Stored().record.seconds_used, before + alive.count());
  EXPECT_EQ(Stored().record.budget.seconds, 600);
}

TEST_F(ResumeCommand, ExtendsOnlyTheLimitThatAnUnfinishedRunHas) {
  Interrupt(Solve({"--time-limit", "10m"}));
  EXPECT_TRUE(Mentions(Expect(2, Resume({"--extra-work", "5"})).err, "use --extra-time"));
  Interrupt(Resume({"--extra-time", "2h"}));
  EXPECT_EQ(Stored().record.budget.seconds, 7800);
}

TEST_F(ResumeCommand, KeepsABetterSolutionFileAndRemovesTheDefaultCheckpoint) {
  Process process(folder_, Thief(Solve({"--checkpoint-every", "1h"})));
  AwaitWork(process, -1);
  const double at_checkpoint = Evaluate(instance_, Stored().record.best).objective;
  ASSERT_TRUE(WaitUntil([&] { return Objective() > at_checkpoint; }));
  process.Signal(SIGKILL);
  process.Wait();
  const double at_kill = Objective();
  UseUpBudget();
  EXPECT_EQ(JsonNumber(Expect(0, Resume()).out, "objective"), at_kill);
  EXPECT_EQ(Objective(), at_kill);
  EXPECT_EQ(folder_.Names(), (Arguments{"in.ttp", "out"}));
}

TEST_F(ResumeCommand, LetsOneLiveRunHaveACheckpoint) {
  Process process(folder_, Thief(Solve({})));
  AwaitWork(process, -1);
  EXPECT_TRUE(Mentions(Expect(2, Resume()).err, "out.ckpt is in use by another run"));
  EXPECT_TRUE(Mentions(Expect(2, Solve({"--force"})).err, "out.ckpt is in use by another run"));
}

TEST_F(ResumeCommand, SolveOverwritesOnlyAnEndedCheckpointUnlessForced) {
  Interrupt(Solve({}));
  const std::string files = folder_.Read("out") + folder_.Read("out.ckpt");
  const Arguments again = Solve({"--work-limit", "1000", "--checkpoint", "out.ckpt"});
  EXPECT_TRUE(Mentions(Expect(2, again).err, "holds an unfinished run"));
  EXPECT_EQ(folder_.Read("out") + folder_.Read("out.ckpt"), files);
  Expect(0, Joined(again, {"--force"}));
  Expect(0, again);
  folder_.Write("out.ckpt", "my notes");
  EXPECT_TRUE(Mentions(Expect(2, again).err, "not a thief checkpoint; pass --force"));
}

// A limit on file size makes writes fail half-way, as a full disk does.
TEST_F(ResumeCommand, SurvivesFailedWrites) {
  Use(RandomInstance(600, 600, 1));
  Process process(folder_, Thief(Solve(kSaveOften)));
  AwaitWork(process);
  rlimit limit{1500, RLIM_INFINITY};
  ASSERT_EQ(prlimit(process.id(), RLIMIT_FSIZE, &limit, nullptr), 0);
  ASSERT_TRUE(WaitUntil([&] { return Mentions(process.ErrSoFar(), "warning: cannot write out.ckpt"); }));
  const double kept = Objective();
  const Ticks saved = Stored().record.ticks_used;
  limit.rlim_cur = RLIM_INFINITY;
  ASSERT_EQ(prlimit(process.id(), RLIMIT_FSIZE, &limit, nullptr), 0);
  AwaitWork(process, saved);
  process.Signal(SIGTERM);
  EXPECT_EQ(process.Wait().exit_code, 128 + SIGTERM);
  EXPECT_GE(Objective(), kept);
  EXPECT_EQ(folder_.Names(), (Arguments{"in.ttp", "out", "out.ckpt"}));
}

TEST_F(ResumeCommand, SolveExitsWith3IfNoSolutionCouldBeWritten) {
  Use(RandomInstance(600, 600, 1));
  folder_.Write("out", "old");
  const Arguments limited = {"sh", "-c", "ulimit -f 2 && exec \"$@\"", "sh"};
  const Outcome outcome = Process(folder_, Joined(limited, Thief(Solve({"--work-limit", "3000"})))).Wait();
  EXPECT_EQ(outcome.exit_code, 3);
  EXPECT_TRUE(Mentions(outcome.err, "error: cannot write out: File too large"));
  EXPECT_EQ(folder_.Read("out"), "old");
}

TEST_F(ResumeCommand, RefusesABadCheckpointWithTheCause) {
  Interrupt(Solve({}));
  const std::string good = folder_.Read("out.ckpt");
  const auto flipped = [&](size_t at) {
    return std::string(good).replace(at, 1, 1, static_cast<char>(~good[at]));
  };
  Checkpoint bad_state = Stored();
  bad_state.state.bytes.pop_back();
  const std::pair<std::string, const char*> cases[] = {
      {"", "out.ckpt: the checkpoint is empty"},
      {good.substr(0, good.size() - 1), "out.ckpt: the checkpoint is truncated"},
      {flipped(60), "out.ckpt: the checkpoint is damaged"},
      {flipped(8), "newer than this release"},
      {folder_.Read("in.ttp"), "out.ckpt: this is not a thief checkpoint"},
      {EncodeCheckpoint(bad_state), "out.ckpt: the checkpoint's search state is invalid"},
  };
  for (const auto& [bytes, message] : cases) {
    folder_.Write("out.ckpt", bytes);
    EXPECT_TRUE(Mentions(Expect(2, Resume()).err, message));
    EXPECT_EQ(folder_.Read("out.ckpt"), bytes);
  }
  folder_.Write("out.ckpt", good);
  Use(RandomInstance(50, 120, 2));
  EXPECT_TRUE(Mentions(Expect(2, Resume()).err, "out.ckpt: the checkpoint was made for another instance"));
}

TEST_F(ResumeCommand, FindsAMovedInstanceHoweverItIsSaved) {
  Interrupt(Solve({"--checkpoint", "out.ckpt"}));
  UseUpBudget();
  folder_.Write("moved.gz", Gzipped(absl::StrReplaceAll(folder_.Read("in.ttp"), {{"\n", "\r\n"}})));
  fs::remove(folder_.Path("in.ttp"));
  EXPECT_TRUE(Mentions(Expect(2, Resume()).err, "name the file with --instance"));
  Expect(0, Resume({"--instance", "moved.gz"}));

  const TempFolder elsewhere;
  fs::remove(folder_.Path("out"));
  EXPECT_EQ(RunThief(elsewhere, {"resume", folder_.Path("out.ckpt")}).exit_code, 0);
  EXPECT_TRUE(folder_.Has("out"));
}

TEST_F(ResumeCommand, GoesOnFromTheSolutionIfTheStateIsOfAnotherVersion) {
  Expect(0, Solve({"--work-limit", "10", "--checkpoint", "out.ckpt"}));
  const double before = Objective();
  Checkpoint checkpoint = Stored();
  checkpoint.state = {checkpoint.state.version + 1, "of a later search"};
  Store(checkpoint);
  fs::remove(folder_.Path("out"));
  EXPECT_TRUE(Mentions(Expect(0, Resume({"--extra-work", "50000"})).err, "goes on from the stored solution"));
  EXPECT_GT(Objective(), before);
}

TEST_F(ResumeCommand, SaysThatARunHasEndedAndLeftNoCheckpoint) {
  Expect(0, Solve({"--work-limit", "1"}));
  for (const char* name : {"out.ckpt", "out"}) {
    const std::string message = Expect(2, {"resume", name}).err;
    EXPECT_TRUE(Mentions(message, "has ended and left no checkpoint"));
    EXPECT_TRUE(Mentions(message, "--initial out"));
  }
  Interrupt(Solve({}));
  EXPECT_TRUE(Mentions(Expect(2, {"resume", "out"}).err, "did you mean out.ckpt?"));
}

// The fixtures are unfinished runs on five.ttp, whose folder is gone. They are never to be made again.
TEST_F(ResumeCommand, OpensACheckpointOfEveryFormatVersion) {
  for (uint32_t version = 1; version <= kCheckpointVersion; ++version) {
    const std::string fixture = "tests/fixtures/checkpoint/version" + std::to_string(version) + ".ckpt";
    folder_.Write("out.ckpt", ReadFile(SourcePath(fixture)));
    const std::string text = ReadFile(SourcePath("tests/fixtures/instance/five.ttp"));
    instance_ = ReadInstance(folder_.Write("five.ttp", text))->instance;
    const double stored = Evaluate(instance_, Stored().record.best).objective;
    const std::string result = Expect(0, Resume()).out;
    EXPECT_EQ(JsonValue(result, "seed"), "7");
    EXPECT_GE(JsonNumber(result, "objective"), stored);
    EXPECT_EQ(JsonNumber(result, "objective"), Objective(Stored().record.front ? "five.x" : "five.sol"));
  }
}

}  // namespace
}  // namespace thief::test
