package dev.scissors.conformance.lifecycle;

import dev.scissors.conformance.lifecycle.LifecycleStory.Step;
import dev.scissors.conformance.lifecycle.LifecycleStory.Work;
import dev.scissors.platform.ipc.activity.ActivityInfo;
import dev.scissors.platform.ipc.activity.Shell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Makes a story from a seed. Its waits lie on both sides of each of the system's timeouts. */
final class StoryGenerator {
    private static final List<Integer> WAITS =
            List.of(50, 100, 200, 250, 350, 450, 550, 850, 1000, 1000, 2000, 2000, 5200, 10_400);
    private static final List<Integer> DELAYS =
            List.of(100, 200, 400, 650, 1150, 2250, 4900, 5450, 9900, 10_650, 11_250, 16_000, 21_300);

    /** The timeout for a new process is not the activity task manager's, so the rig does not have it. */
    private static final int LONGEST_ATTACH = 9000;

    /** What a swarm multiplies a choice's share by. */
    private static final List<Integer> FACTORS = List.of(0, 0, 0, 1, 1, 2, 5);

    private static final int MOST_MUTATIONS = 8;

    private final SplittableRandom random;
    private final boolean swarm;
    private final List<Integer> waits;
    private final List<Integer> delays;
    private final List<Work> works;
    private final List<ActivityInfo> screens;
    private final List<Supplier<Step>> kinds = new ArrayList<>();

    private StoryGenerator(long seed, boolean swarm) {
        random = new SplittableRandom(seed);
        this.swarm = swarm;
        waits = mix(WAITS);
        delays = mix(DELAYS);
        works = mix(List.of(Work.values()));
        screens = mix(LifecycleStory.SCREENS);
        offer(32, () -> new LifecycleStory.Wait(pick(waits)));
        alwaysOffer(
                15, () -> new LifecycleStory.Start(app(), depth(), pick(screens).name()));
        offer(11, () -> new LifecycleStory.Finish(app(), depth()));
        offer(7, LifecycleStory.Back::new);
        alwaysOffer(
                8, () -> new LifecycleStory.Launch(pick(LifecycleStory.ENTRIES).name()));
        offer(5, LifecycleStory.Home::new);
        offer(5, LifecycleStory.Rotate::new);
        offer(2, () -> new LifecycleStory.Kill(app()));
        offer(5, () -> new LifecycleStory.Block(anyApp(), pick(delays)));
        offer(10, this::slow);
    }

    /** Every story has the same mix of steps. */
    static LifecycleStory even(long seed, int length) {
        return new StoryGenerator(seed, false).story(length);
    }

    /**
     * Each story leaves some kinds of step, times and activities out, and has more of others. After Groce and others,
     * "Swarm Testing" (ISSTA 2012), with weights in place of switches.
     */
    static LifecycleStory swarm(long seed, int length) {
        return new StoryGenerator(seed, true).story(length);
    }

    /** One of the parents, with a few steps added, replaced or swapped. */
    static LifecycleStory mutant(long seed, List<LifecycleStory> parents) {
        StoryGenerator generator = new StoryGenerator(seed, false);
        SplittableRandom random = generator.random;
        List<Step> steps = new ArrayList<>(generator.pick(parents).steps());
        for (int left = random.nextInt(MOST_MUTATIONS); left >= 0; left--) {
            int place = random.nextInt(steps.size() + 1);
            int way = random.nextInt(6);
            if (way == 0 && place < steps.size()) {
                steps.set(place, generator.step());
            } else if (way == 1 && place + 1 < steps.size()) {
                Collections.swap(steps, place, place + 1);
            } else {
                steps.add(way == 2 ? place : Math.max(place, random.nextInt(steps.size() + 1)), generator.step());
            }
        }
        return new LifecycleStory(List.copyOf(steps));
    }

    private LifecycleStory story(int length) {
        List<Step> steps = new ArrayList<>();
        steps.add(random.nextInt(3) == 0 ? slow() : new LifecycleStory.Wait(0));
        steps.add(new LifecycleStory.Launch("Main"));
        while (steps.size() < length) {
            steps.add(step());
        }
        return new LifecycleStory(List.copyOf(steps));
    }

    private void offer(int share, Supplier<Step> kind) {
        kinds.addAll(Collections.nCopies(swarm ? pick(FACTORS) : share, kind));
    }

    /** Without launches and starts there would soon be no activity for the other steps to act on. */
    private void alwaysOffer(int share, Supplier<Step> kind) {
        kinds.addAll(Collections.nCopies(swarm ? 2 + pick(FACTORS) : share, kind));
    }

    private <T> List<T> mix(List<T> all) {
        List<T> some = new ArrayList<>();
        all.forEach(one -> some.addAll(Collections.nCopies(swarm ? pick(FACTORS) : 1, one)));
        return some.isEmpty() ? all : some;
    }

    private Step step() {
        return pick(kinds).get();
    }

    private Step slow() {
        Work work = pick(works);
        int millis = pick(delays);
        return new LifecycleStory.Slow(anyApp(), work, work == Work.ATTACH ? Math.min(millis, LONGEST_ATTACH) : millis);
    }

    private String app() {
        return random.nextInt(4) == 0 ? LifecycleStory.MAIL : LifecycleStory.SHOP;
    }

    private String anyApp() {
        return random.nextInt(6) == 0 ? Shell.LAUNCHER : app();
    }

    private int depth() {
        return random.nextInt(4) == 0 ? random.nextInt(3) : 0;
    }

    private <T> T pick(List<T> from) {
        return from.get(random.nextInt(from.size()));
    }
}
