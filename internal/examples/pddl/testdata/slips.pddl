(define (problem crossing) (:domain ferry)
  (:objcts mini - car)
  (:init (at mini home) (= (width home)) (moored home))
  (:goal (at mini away)))
