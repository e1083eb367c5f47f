package patternkeep.learn.examples.nullobject;

/** Turns keys into commands for one creature. */
interface KeyToCommandMapper {
    void press(String key);

    void release(String key);
}
