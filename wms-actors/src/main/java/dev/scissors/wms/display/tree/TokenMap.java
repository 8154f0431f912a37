package dev.scissors.wms.display.tree;

import dev.scissors.platform.core.Lists;
import dev.scissors.platform.core.Token;
import dev.scissors.platform.view.LayoutParams;
import dev.scissors.wms.display.state.Facts;
import dev.scissors.wms.display.state.TokenChange;
import dev.scissors.wms.display.state.TokenEvent;
import dev.scissors.wms.display.state.Tokens;
import dev.scissors.wms.display.state.WindowToken;
import dev.scissors.wms.display.state.WindowToken.TokenFact;
import dev.scissors.wms.policy.LayerPolicy;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes tokens, and enters them in the table in which addWindow looks them up. */
public record TokenMap(DisplayTransaction display) {
    /** A token that addWindow makes, which goes with its last window. */
    public TokenNode addImplicit(Token binder, LayoutParams attrs, boolean privileged) {
        return create(
                binder, attrs.type(), display.settings().layers().implicitRank(attrs, privileged), null, List.of());
    }

    /** The new token takes the binder's place in the look-up table, and lies above its equals. */
    public TokenNode create(
            Token binder, int type, int rank, WindowToken.@Nullable Activity activity, List<TokenFact> facts) {
        TokenNode replaced = display.mapped(binder);
        if (replaced != null) {
            display.ensure(replaced, TokenChange.Unmapped::new);
        }
        WindowToken token = new WindowToken(
                freeKey(binder),
                binder,
                type,
                rank,
                activity,
                Facts.of(Lists.plus(facts, TokenFact.MAPPED)),
                List.of());
        LayerPolicy layers = display.settings().layers();
        int above = Lists.indexOf(
                display.state().tokens(), older -> layers.isBeneath(token.area(), rank, older.area(), older.rank()));
        display.emit(new TokenEvent.Added(token, above < 0 ? display.tokens().size() : above));
        display.scheduleAnimation();
        return Objects.requireNonNull(display.token(token.key()));
    }

    private Token freeKey(Token wanted) {
        boolean taken = display.token(wanted) != null
                || display.getWindow(window -> Tokens.same(window.state().token(), wanted)) != null;
        return taken ? freeKey(new Token(wanted.id() + "+", wanted.name())) : wanted;
    }
}
