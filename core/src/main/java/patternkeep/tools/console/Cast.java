package patternkeep.tools.console;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.levels.Course;

/** Finds what a name stands for: first among the names that the user gave, then among the {@link Handles}. */
final class Cast {
    private final Course course;
    private final Workload workload;
    private final boolean live;
    private final Names<Integer> creatures = new Names<>("creature");
    private final Names<Attachment> labels = new Names<>("label");

    record Saved(Map<String, Integer> creatures, Map<String, Attachment> labels) {}

    Cast(Course course, Workload workload, boolean live) {
        this.course = course;
        this.workload = workload;
        this.live = live;
    }

    Creature creature(Name name) {
        return findCreature(name).orElseThrow(() -> creatures.unknown(name, creatureNames()));
    }

    Optional<Creature> findCreature(Name name) {
        return creatures.find(name).map(course.world().roster()::get).or(() -> {
            workload.walkCreatures(course.world(), name.place());
            return Handles.creature(course.world(), name.key());
        });
    }

    Attachment attachment(Name name) {
        return findAttachment(name).orElseThrow(() -> labels.unknown(name, attachmentNames(any -> true)));
    }

    private Optional<Attachment> findAttachment(Name name) {
        return labels.find(name).or(() -> {
            workload.snapshot(course.world(), name.place());
            return Attachment.allIn(course.world()).stream()
                    .filter(attachment -> attachment.handle().equals(name.key()))
                    .findFirst();
        });
    }

    /** A script may hide a handle, since it need never have heard of them. The game lists them, so it may not. */
    void requireFree(Name name) {
        if (creatures.find(name).isPresent() || (live && findCreature(name).isPresent())) {
            throw creatures.taken(name);
        }
    }

    void christen(Name name, Creature creature) {
        creatures.put(name, creature.id());
    }

    /** Draws the id for a new shield, modifier or observer, and files it under its label if it has one. */
    int enrol(Attachment.Sort sort, String what, Creature bearer, Optional<Name> label) {
        label.ifPresent(name -> {
            if (labels.find(name).isPresent() || (live && findAttachment(name).isPresent())) {
                throw labels.taken(name);
            }
        });
        Attachment attachment = new Attachment(sort, course.world().newId(), bearer.id(), what);
        label.ifPresent(name -> labels.put(name, attachment));
        return attachment.id();
    }

    void release(Name name, Attachment attachment) {
        if (!labels.forget(name)) {
            labels.dropIf((label, meaning) -> meaning.equals(attachment));
        }
    }

    /** Drops the names of what is gone. An id alone proves nothing: after a rewind it is drawn again. */
    void prune() {
        Map<Integer, String> born = new HashMap<>();
        course.world().roster().all().forEach(creature -> born.put(creature.id(), creature.name()));
        creatures.dropIf((name, id) -> !name.equals(born.get(id)));
        Set<Attachment> present = new HashSet<>(Attachment.allIn(course.world()));
        labels.dropIf((label, attachment) -> !present.contains(attachment));
    }

    /** One name for each creature: the user's if it has one, else its handle. */
    List<String> creatureNames() {
        Map<Integer, String> given = creatures.byMeaning();
        return course.world().roster().all().stream()
                .map(creature -> given.getOrDefault(creature.id(), Handles.of(course.world(), creature)))
                .toList();
    }

    List<String> attachmentNames(Predicate<Attachment> wanted) {
        Map<Attachment, String> given = labels.byMeaning();
        return Attachment.allIn(course.world()).stream()
                .filter(wanted)
                .map(attachment -> given.getOrDefault(attachment, attachment.handle()))
                .toList();
    }

    int size() {
        return creatures.size() + labels.size();
    }

    Saved save() {
        return new Saved(creatures.save(), labels.save());
    }

    void restore(Saved saved) {
        creatures.restore(saved.creatures());
        labels.restore(saved.labels());
    }
}
