package org.recoveryworkbench.ota.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Runs jobs on other threads and hands their results back in the order of submission, so that the
 * caller sees what a single thread would have given. Threads are never interrupted, because that
 * would close the files that they read.
 */
public final class Workers<T> implements AutoCloseable {
  private final ExecutorService pool;
  private final Deque<Future<T>> pending = new ArrayDeque<>();
  private volatile boolean closed;

  public Workers(String name, int threads) {
    pool =
        Executors.newFixedThreadPool(
            threads,
            job -> {
              Thread thread = new Thread(job, name);
              thread.setDaemon(true);
              return thread;
            });
  }

  /** Takes the result of a job. */
  public interface Receiver<T> {
    void accept(T result) throws IOException;
  }

  /**
   * Runs jobs, only a few ahead of the receiver, which gets the results in order on this thread.
   */
  public static <T> void inOrder(
      String name, int threads, List<Callable<T>> jobs, Receiver<T> receiver) throws IOException {
    try (Workers<T> workers = new Workers<>(name, threads)) {
      for (Callable<T> job : jobs) {
        workers.submit(job);
        if (workers.pending() > threads) {
          receiver.accept(workers.take());
        }
      }
      while (workers.pending() > 0) {
        receiver.accept(workers.take());
      }
    }
  }

  public static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  public void submit(Callable<T> job) {
    pending.add(
        pool.submit(
            () -> {
              if (closed) {
                throw new CancellationException();
              }
              return job.call();
            }));
  }

  /** Returns how many results are yet to be taken. */
  public int pending() {
    return pending.size();
  }

  /** Waits for the oldest job, and returns its result or throws what it threw. */
  public T take() throws IOException {
    try {
      return pending.remove().get();
    } catch (ExecutionException e) {
      throw rethrow(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted");
    }
  }

  /** Throws an unchecked failure as it is, and returns any other for the caller to throw. */
  public static IOException rethrow(@Nullable Throwable failure) {
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof IOException io ? io : new IOException(failure);
  }

  /** Drops the jobs that have not started, and waits for the others to end. */
  @Override
  public void close() {
    closed = true;
    pool.shutdown();
    try {
      pool.awaitTermination(Long.MAX_VALUE, TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
