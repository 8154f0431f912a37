package dev.scissors.app.window;

import dev.scissors.platform.actor.Code;
import dev.scissors.platform.actor.Self;
import dev.scissors.platform.protocol.Command;

/** Whether ActivityThread looks ahead for an activity's destruction. One that it finds is not created and adds no window. */
public enum QueuedDestructions {
    /** Up to Android 9. */
    UNSEEN {
        @Override
        public boolean finds(Self<?> self, Code.Test<Command<?>> destroys) {
            return false;
        }
    },

    /** From Android 10. */
    SEEN {
        @Override
        public boolean finds(Self<?> self, Code.Test<Command<?>> destroys) {
            return self.handler(self.thread()).hasAny(destroys);
        }
    };

    public abstract boolean finds(Self<?> self, Code.Test<Command<?>> destroys);
}
