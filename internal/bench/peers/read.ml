(* Reads every datum in the file named on the command line, dropping each as it
   is finished. On the many small data this is faster than Parsexp.Many. *)
open Parsexp

let () =
  let channel = open_in_bin Sys.argv.(1) in
  let text = really_input_string channel (in_channel_length channel) in
  let state = Eager.State.create (fun _ sexp -> ignore (Sys.opaque_identity sexp)) in
  Eager.feed_eoi state (Eager.feed_string state text Eager.Stack.empty)
