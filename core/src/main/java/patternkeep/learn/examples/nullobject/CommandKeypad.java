package patternkeep.learn.examples.nullobject;

/** Turns keys into commands for one creature. */
interface CommandKeypad {
    void press(String key);

    void release(String key);
}
