package patternkeep.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import patternkeep.rules.Named;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.weapons.WeaponKind;

/** The presentation finds sounds and sprites by the rules' names, so a new name must bring its asset. */
class AssetsTest {
    private static final Path ASSETS = Path.of(System.getProperty("assets.dir"));
    private static final List<String> MODES = Arrays.stream(WeaponKind.values())
            .flatMap(kind -> kind.forge().modeNames().stream())
            .toList();

    @Test
    void everyCueAndFireModeHasASound() {
        List<String> names = new ArrayList<>(Named.ids(Cue.values()));
        names.addAll(MODES);
        names.addAll(List.of(
                "spear",
                "arrow",
                "hex",
                "claw",
                "dart",
                "wave",
                "scythe",
                "crown",
                "hit",
                "hurt",
                "shield",
                "step",
                "rewind",
                "rewind-end"));
        assertThat(names)
                .allSatisfy(name ->
                        assertThat(ASSETS.resolve("sound/" + name + ".wav")).exists());
    }

    /** SpriteNamesTest has each kind of enemy fight, and so finds theirs. */
    @Test
    void theFighterAndEveryWeaponAndModeHaveTheirSprites() throws IOException {
        List<String> names = new ArrayList<>();
        Stream.of("idle", "run", "hurt", "dead", "duck", "crawl", "jump", "fall", "dive")
                .forEach(move -> names.add("player-" + move));
        Named.ids(WeaponKind.values()).forEach(id -> names.addAll(List.of("weapon-" + id, "pickup-" + id)));
        MODES.forEach(mode -> names.add("icon-" + mode));
        assertThat(Files.readAllLines(ASSETS.resolve("art/sprites.atlas"))).containsAll(names);
    }
}
