package patternkeep.learn.examples.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.learn.examples.DrillRunner;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.levels.SandboxLevelRunner;
import patternkeep.rules.world.World;

class KeyCommandsTest {
    private static String healthAfter(String press) {
        return new DrillRunner(
                        "spawn player hero",
                        "spawn archer yew x=8",
                        "behave yew chase",
                        "bind k duck",
                        "tick 30",
                        press,
                        "tick 70")
                .value("hero.health");
    }

    @Test
    void theHardCodedKeyboardDucksOnlyOnItsOwnKey() {
        assertThat(healthAfter("drill command wired hero \"s\"")).isEqualTo("100");
        assertThat(healthAfter("drill command wired hero \"k\"")).isEqualTo("86");
    }

    @Test
    void theGamesControlsFollowTheBinding() {
        assertThat(healthAfter("press k")).isEqualTo("100");
    }

    @ParameterizedTest
    @CsvSource({"1, 2, single, 3", "3, 1, triple, 1", "-10000, 10000, dual, 3"})
    void aLoadedShotgunFiresWhatItSays(int pellets, int further, String mode, int secondary) {
        DrillRunner run = new DrillRunner(
                "spawn player hero",
                "equip hero shotgun",
                "levelup hero",
                "levelup hero",
                "drill command load-shotgun hero " + pellets + " " + further,
                "tap j");

        assertThat(run.value("hero.lastshot")).isEqualTo(mode);
        assertThat(run.value("hero.shots == primary")).isEqualTo("true");
        assertThat(run.value("secondary")).isEqualTo(Integer.toString(secondary));
    }

    @Test
    void onlyTwoBindingsOfTheGhostsKeysFellBothFoes() {
        List<String> actions = List.of("primary", "secondary", "next-weapon", "swap-modes", "jump");
        List<List<String>> hands = actions.stream()
                .flatMap(one ->
                        actions.stream().flatMap(two -> actions.stream().map(three -> List.of(one, two, three))))
                .filter(hand -> Set.copyOf(hand).size() == 3)
                .toList();

        assertThat(hands)
                .filteredOn(KeyCommandsTest::fellsBoth)
                .containsExactly(
                        List.of("primary", "next-weapon", "swap-modes"),
                        List.of("secondary", "primary", "next-weapon"));
    }

    private static boolean fellsBoth(List<String> hand) {
        DrillRunner run = new DrillRunner(
                "spawn player hero",
                "equip hero shotgun",
                "spawn goblin grub x=3 health=20",
                "spawn archer yew x=10 health=32",
                "drill command ghost \"12311\" \"" + String.join("\" \"", hand) + "\"");
        return run.value("grub.alive or yew.alive").equals("false");
    }

    @ParameterizedTest
    @CsvSource({"k, ducking", "space, jumping"})
    void aLambdaWorksAsACommand(String key, String stance) {
        World world = new SandboxLevelRunner(0).world();
        Creature hero = world.spawn(CreatureSpec.of(CreatureKind.PLAYER, 0, 0));
        Command command = LambdaCommands.keys().get(key);

        world.tick(List.of(command));

        assertThat(hero.fighter().stance().name()).isEqualTo(stance);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ghost \"\" | the ghost taps",
                "ghost \"1\" \"fly\" | no action 'fly'",
                "load-shotgun hero 1 1 | carries no shotgun",
                "shop 100 \"30+\" | ask for undo",
                "bounty \"gift\" 1 1 | choose plain"
            })
    void badArgumentsAreRefusedWithAReason(String drill, String reason) {
        assertThatThrownBy(() -> new DrillRunner("spawn player hero", "drill command " + drill))
                .hasMessageContaining(reason);
    }
}
