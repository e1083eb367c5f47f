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
import patternkeep.registry.ParticipantRegistry;
import patternkeep.rules.EffectCue;
import patternkeep.rules.HasTextId;
import patternkeep.rules.behaviour.EnemyMoveSet;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.weapons.FireMode;
import patternkeep.rules.weapons.Weapon;
import patternkeep.view.art.FallbackAssets;

/** Sounds and sprites are found by the names in the rules, so each new name needs an asset or a fallback. */
class AssetNamesTest {
    private static final Path ASSETS = Path.of(System.getProperty("assets.dir"));
    private static final List<FireMode> MODES = ParticipantRegistry.instancesOf(Weapon.class).stream()
            .flatMap(weapon -> weapon.modes().stream())
            .toList();

    private static boolean isSound(String name) {
        return Files.exists(ASSETS.resolve("sound/" + name + ".wav"));
    }

    @Test
    void everyCueAndFireModeHasASound() {
        List<String> names = new ArrayList<>(HasTextId.ids(EffectCue.values()));
        MODES.forEach(mode -> names.add(mode.name()));
        Arrays.stream(CreatureKind.values())
                .forEach(kind -> names.addAll(EnemyMoveSet.of(kind).modeNames()));
        names.addAll(List.of("hit", "hurt", "shield", "step", "rewind", "rewind-end"));
        assertThat(names)
                .filteredOn(name -> !isSound(name) && !isSound(FallbackAssets.sound(name)))
                .as("missing sounds: add them to assets/source/sound, or borrow a look()")
                .isEmpty();
    }

    /** SpriteNamesTest checks the sprites of enemies. */
    @Test
    void theFighterAndEveryWeaponAndModeHaveTheirSprites() throws IOException {
        List<String> names = new ArrayList<>();
        Stream.of("idle", "run", "hurt", "dead", "duck", "crawl", "jump", "fall", "dive")
                .forEach(move -> names.add("player-" + move));
        ParticipantRegistry.instancesOf(Weapon.class).stream()
                .map(Weapon::name)
                .forEach(id -> names.addAll(List.of("weapon-" + id, "pickup-" + id)));
        for (FireMode mode : MODES) {
            names.add("icon-" + mode.name());
            mode.fire((projectile, degrees) -> names.add("shot-" + projectile.look()));
        }
        List<String> atlas = Files.readAllLines(ASSETS.resolve("art/sprites.atlas"));
        assertThat(names)
                .filteredOn(name -> !atlas.contains(name) && !atlas.contains(FallbackAssets.sprite(name)))
                .as("missing sprites: draw them in assets/source/sprites, or borrow a look")
                .isEmpty();
    }
}
