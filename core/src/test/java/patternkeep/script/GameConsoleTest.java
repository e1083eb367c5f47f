package patternkeep.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.input.InputAction;
import patternkeep.input.KeyOrButton;
import patternkeep.io.BadInputException;
import patternkeep.rules.damage.WornShield;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.world.World;
import patternkeep.script.runtime.ConsoleDefaultCreatureNames;
import patternkeep.script.runtime.ConsoleMessage;
import patternkeep.script.runtime.CreatureAttachment;

class GameConsoleTest {
    private final FakeConsoleHost host = FakeConsoleHost.inLevel();

    @Test
    void everythingInALevelHasAName() {
        assertThat(host.enter("modify goblin3 no-bonuses|list").split("\\|"))
                .containsExactly(
                        "player: player, health 100, x 5, y 1",
                        "  observer2: light observer",
                        "goblin3: goblin, health 30, x 30, y 1",
                        "  shield5: 10% shield",
                        "  shield4: 50% shield",
                        "  modifier6: no-bonuses modifier");
        World world = host.levelRunner().world();
        assertThat(world.roster().all())
                .map(creature -> ConsoleDefaultCreatureNames.of(world, creature))
                .containsExactly("player", "goblin3");
        assertThat(CreatureAttachment.allIn(world))
                .filteredOn(
                        attachment -> attachment.bearer() == 3 && attachment.type() == CreatureAttachment.Type.SHIELD)
                .map(CreatureAttachment::defaultName)
                .containsExactly("shield5", "shield4");
        assertThat(host.enter("remove observer2|remove shield4|remove shield5|remove modifier6"))
                .isEmpty();
        assertThat(CreatureAttachment.allIn(world)).isEmpty();
    }

    @Test
    void aReorderedShieldMeetsTheHitInItsNewPlace() {
        // Hits are measured only while someone observes the events, as the screen does.
        host.levelRunner().events().subscribe(event -> {});
        host.enter("reorder shield4 1|hit goblin3 20");
        assertThat(host.levelRunner().world().roster().get(3).chain().shields())
                .map(WornShield::lastAbsorbed)
                .containsExactly(10, 1);
    }

    @Test
    void oneStatementRunsWithoutAConsole() {
        MapLevelRunner mapRunner = FakeConsoleHost.level();
        assertThat(GameConsole.runOnce(mapRunner, "remove shield4")).isEmpty();
        assertThat(GameConsole.runOnce(mapRunner, "print goblin3.shields")).containsExactly("1");
        assertThatThrownBy(() -> GameConsole.runOnce(mapRunner, "remove shield4"))
                .isInstanceOf(BadInputException.class);
    }

    @Test
    void theHostIsToldOfChangesBeforeTheNextTickAndOfNothingElse() {
        host.enter(
                "print 1|hit player 0|tick|macro m|hit player 1|hit player 1|tick|hit player 1|end|do m|undo|hit x 1");
        assertThat(host.calls).containsExactly("tick", "do m", "tick", "do m", "undo");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            tick 1000000 => limit of 3,600 ticks at once in the game
            spawn player two => only one player
            spawn bot b x=20.5 y=2 => inside a wall
            spawn bot b x=5000 => outside the level
            move player 0 -1 => inside a wall
            move player 0 900 => outside the level
            spawn bot player => already a creature named 'player'
            shield player 1 as shield4 => already a label named 'shield4'
            hit goblin4 1 => unknown creature 'goblin4'; did you mean 'goblin3'?
            reorder shield4 3 => the place must be a whole number from 1 to 2
            reorder observer2 1 => is no shield
            macro m|end|bind escape do m => needed for pause
            macro m|end|bind r do m => needed for rewind
            macro m|shield player 1|shield player 1|do m|end|do m => limit of 64 shields
            macro m|modify player no-bonuses|modify player no-bonuses|do m|end|do m => limit of 64 modifiers
            macro m|levelup player|do m|end|do m => limit of 50 levels
            """)
    void theGameRefusesWhatItCouldNotShow(String lines, String reason) {
        String before = host.checksum();
        assertThat(host.enter(lines)).contains(reason);
        assertThat(host.checksum()).isEqualTo(before);
    }

    @Test
    void aCreatureAppearsInFrontOfThePlayerButNotInAWall() {
        assertThat(host.enter("spawn bot a|print a.x|move player 12.5 0|spawn bot b|print b.x"))
                .isEqualTo("8|19.5");
    }

    @Test
    void undoCannotReachBackPastPlay() {
        host.enter("hit player 10");
        host.levelRunner().advance(List.of());
        assertThat(host.enter("undo")).contains("the game has continued since 'hit player 10'");
        assertThat(host.enter("hit player 5|undo|print player.health")).endsWith("|90");
    }

    @Test
    void aNameDoesNotMoveToWhatReusesItsIdAfterARewind() {
        Snapshot start = host.levelRunner().world().save();
        host.enter("spawn bot bob|shield player 30 as ward");
        host.levelRunner().resume(start);
        GameConsole.runOnce(host.levelRunner(), "spawn bot other");
        GameConsole.runOnce(host.levelRunner(), "watch player sound");
        assertThat(host.enter("hit bob 1")).startsWith("'bob' is no longer in this world");
        assertThat(host.enter("remove ward")).startsWith("'ward' is no longer in this world");
        assertThat(host.enter("spawn bot bob|print bob.health")).isEqualTo("100");
    }

    @Test
    void anErrorPointsIntoTheLineOfTheMacroThatFailed() {
        host.enter("macro m|  hit nobody 1|end|do m");
        assertThat(host.messages).contains(new ConsoleMessage(ConsoleMessage.Type.SOURCE, "|   hit nobody 1", 9));
    }

    @Test
    void aBadLineDropsAPastedMacroButNotATypedOne() {
        Stream.of("macro m", "prnt 1", "print 2", "end").forEach(host::enter);
        assertThat(host.enter("do m")).isEqualTo("2");
        assertThat(host.enter("macro n|prnt 1|hit player 5|end")).endsWith("the unfinished macro was deleted");
        assertThat(host.enter("print player.health")).isEqualTo("100");
    }

    @Test
    void aMacroOnAKeyLeavesNoButtonDown() {
        host.enter("macro m|tap j|end|bind g do m");
        assertThat(host.console.runMacroBoundTo(new KeyOrButton("g"))).isTrue();
        assertThat(host.console.releaseInputs()).containsExactly(InputAction.PRIMARY.onRelease());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            sh => `shield `
            HIT g => `HIT goblin3 `
            `hit player ` => hit player 1
            hit player 1 => `hit player 1 `
            print pl => print player.
            print player.hea => `print player.health `
            print 1-wor => print 1-world.
            print world.ch => `print world.checksum `
            press mouse-r => `press mouse-right `
            bind x swap => `bind x swap-modes `
            `remove ` => `remove observer2 `
            `reorder ` => `reorder shield5 `
            `shield player 30 ` => `shield player 30 as `
            `spawn bot ` => `spawn bot ash `
            `spawn bot b x=1 ` => `spawn bot b x=1 health `
            help und => `help undo `
            use player perc => `use player PercentShield `
            """)
    void theFirstSuggestionFitsTheEndOfTheLine(String typed, String completed) {
        assertThat(host.console.complete(typed).get(0).line()).isEqualTo(completed);
    }

    @Test
    void aWholeStatementCanBePickedWithNoKeyboard() {
        String line = "";
        for (String word : List.of("shield", "goblin3", "2", "5", "space", "as", "ash")) {
            line = host.console.complete(line).stream()
                    .filter(next -> next.word().equals(word))
                    .findFirst()
                    .orElseThrow()
                    .line();
        }
        assertThat(host.enter(line + "|list goblin3")).contains("ash: 25% shield");
    }

    @Test
    void nothingIsSuggestedAfterAnErrorOrInAStringOrComment() {
        assertThat(Stream.of("hti ", "print \"a", "hit # ", "undo ")
                        .flatMap(typed -> host.console.complete(typed).stream()))
                .isEmpty();
    }
}
