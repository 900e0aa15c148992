format: 1
about: Liu's design with the six tags that he starts from
extends: liu
tags: {single: S, first: B, middle: M, last: E, fused_single: SS, fused_last: ES}
