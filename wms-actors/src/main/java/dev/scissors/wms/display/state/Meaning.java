package dev.scissors.wms.display.state;

import java.lang.annotation.Annotation;
import java.util.function.Function;

/** What an event's annotation says. It is read once, since each look at an annotation goes through a proxy. */
public record Meaning<F extends Enum<F>>(F fact, boolean holds, String says) {
    static <A extends Annotation, F extends Enum<F>> ClassValue<Meaning<F>> from(
            Class<A> annotation, Function<A, Meaning<F>> read) {
        return new ClassValue<>() {
            @Override
            protected Meaning<F> computeValue(Class<?> event) {
                return read.apply(event.getAnnotation(annotation));
            }
        };
    }

    public boolean isNewsTo(Facts<F> facts) {
        return facts.has(fact) != holds;
    }
}
