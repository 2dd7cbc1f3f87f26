/**
 * The Monty 0.98 language. {@link monty.Monty} is the whole public API.
 *
 * <p>{@code Scanner} turns bytes into batches of instructions, {@code Machine} applies them to an
 * {@code IntDeque}, and {@code Printer} buffers the output. Nothing on that path uses a lambda or a
 * method handle, whose set-up would be a large part of a short script's run time.
 */
package monty;
