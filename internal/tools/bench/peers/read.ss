;; Reads every datum in the file named on the command line.
(call-with-input-file (car (command-line-arguments))
  (lambda (port)
    (do () ((eof-object? (read port))))))
