package patternkeep.tools.levels;

import java.util.List;
import java.util.function.Consumer;
import patternkeep.rules.commands.Action;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.weapons.Slot;

/** The way through level 1, a section at a time. Positions are in tiles. */
final class GateRoute {
    private static final List<Pilot.Ledge> TOWER = List.of(
            new Pilot.Ledge(253, 13),
            new Pilot.Ledge(247, 15),
            new Pilot.Ledge(243, 17),
            new Pilot.Ledge(249, 19),
            new Pilot.Ledge(253, 21),
            new Pilot.Ledge(247, 23),
            new Pilot.Ledge(243, 25),
            new Pilot.Ledge(249, 27),
            new Pilot.Ledge(253, 29),
            new Pilot.Ledge(257, 31));

    final Quest quest;
    final Diary diary;
    private final Pilot pilot;

    GateRoute(Level level, long seed, Consumer<Quest> afterTick) {
        quest = new Quest(level.plan(), seed);
        diary = new Diary(quest, level.scenery().signs());
        pilot = new Pilot(quest, () -> {
            diary.noteTick();
            afterTick.accept(quest);
        });
    }

    GateRoute playThrough() {
        graveyard();
        duckUnderArrows();
        moat();
        gatehouse();
        hall();
        cellar();
        tower();
        courtyard();
        return this;
    }

    void graveyard() {
        pilot.fireWith(Slot.SECONDARY);
        pilot.runTo(56);
        pilot.fireWith(Slot.PRIMARY);
        pilot.runTo(82);
    }

    void duckUnderArrows() {
        pilot.holdFire();
        pilot.runTo(90);
        pilot.duckUntil(
                "let two arrows pass",
                () -> diary.arrows() >= 2 && quest.world().shots().isEmpty());
    }

    void moat() {
        pilot.waitUntil("take an arrow on the shield", () -> !diary.shieldedHits.isEmpty());
        pilot.fireWith(Slot.PRIMARY);
        pilot.runTo(122);
    }

    void gatehouse() {
        pilot.crawlTo(130);
        pilot.runTo(141);
        pilot.charge();
        pilot.runTo(145);
    }

    void winchRoom() {
        pilot.charge();
        pilot.runTo(144);
        pilot.hopTowards(new Pilot.Ledge(137, 29));
        pilot.hopTowards(new Pilot.Ledge(132.5, 29));
        pilot.runTo(126);
        pilot.runTo(141);
        pilot.charge();
        pilot.runTo(145);
    }

    void hall() {
        pilot.runTo(177);
        pilot.runTo(198);
        pilot.dive();
    }

    void crypt() {
        pilot.runTo(193);
        pilot.crawlTo(181);
        pilot.crawlTo(193);
    }

    void cellar() {
        pilot.runTo(209);
        pilot.holdFire();
        pilot.runTo(211.5);
        pilot.tap(Action.PRIMARY);
        pilot.tap(Action.SWAP_MODES);
        pilot.fireWith(Slot.PRIMARY);
        pilot.runTo(216);
        pilot.waitUntil("fire a nova", () -> diary.modes.contains("nova"));
        pilot.fireWith(Slot.SECONDARY);
        pilot.runTo(241);
    }

    void tower() {
        pilot.tap(Action.NEXT_WEAPON);
        pilot.fireWith(Slot.PRIMARY);
        pilot.climb(TOWER);
    }

    void courtyard() {
        pilot.holdFire();
        pilot.runTo(287);
        pilot.waitUntil("take a hit in the power play", () -> !diary.hitsInPowerPlay.isEmpty());
        pilot.fireWith(Slot.PRIMARY);
        pilot.runTo(321);
    }
}
