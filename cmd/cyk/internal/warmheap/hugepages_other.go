//go:build !linux

package warmheap

func adviseHugePages() {}
