package patternkeep.assets.sound;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import patternkeep.assets.pixels.AssetSourceLine;

/** Renders each sound that is defined in {@code sound/*.txt} to {@code sound/NAME.wav}. */
public final class SoundFileBuilder {
    public void build(Path source, Path assets) throws IOException {
        List<SoundDefinition> sounds = read(source.resolve("sound"));
        Path folder = Files.createDirectories(assets.resolve("sound"));
        while (!sounds.isEmpty()) {
            // Removed from the list, so that its cached notes can be garbage collected.
            SoundDefinition sound = sounds.remove(0);
            Files.write(folder.resolve(sound.name() + ".wav"), sound.renderWav());
        }
    }

    private static List<SoundDefinition> read(Path folder) throws IOException {
        List<SoundDefinition> sounds = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file :
                    files.filter(f -> f.toString().endsWith(".txt")).sorted().toList()) {
                sounds.addAll(parse(AssetSourceLine.readAll(file)));
            }
        }
        Set<String> names = new HashSet<>();
        for (SoundDefinition sound : sounds) {
            if (!names.add(sound.name())) {
                throw sound.error("there is already a sound named '" + sound.name() + "'");
            }
        }
        return sounds;
    }

    private static List<SoundDefinition> parse(List<AssetSourceLine> lines) {
        List<SoundDefinition> sounds = new ArrayList<>();
        for (AssetSourceLine line : lines) {
            Optional<SoundCategory> category = SoundCategory.named(line.word(0));
            if (category.isPresent()) {
                sounds.add(new SoundDefinition(line, category.get()));
            } else if (sounds.isEmpty()) {
                throw line.error("a recipe starts with 'effect', 'music' or 'ambience', not '" + line.word(0) + "'");
            } else {
                sounds.get(sounds.size() - 1).add(line);
            }
        }
        return sounds;
    }
}
