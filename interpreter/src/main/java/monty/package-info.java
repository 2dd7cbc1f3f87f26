/**
 * The Monty 0.98 language. {@link monty.Monty} is the whole public API.
 *
 * <p>To learn what an opcode does, read {@code Machine}. {@code Scanner} hands it batches of {@code
 * Lines}, {@code IntDeque} holds its values, and {@code Printer} buffers its output. Nothing on
 * that path uses a lambda, whose set-up would be a large part of a short script's run time.
 */
package monty;
